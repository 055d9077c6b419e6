import { LitElement } from 'lit';
import { define } from '../define.js';

class Events extends LitElement {}

define('shopwright-events', Events);
