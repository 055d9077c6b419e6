import { LitElement } from 'lit';
import { define } from '../define.js';

class Race extends LitElement {}

define('shopwright-race', Race);
