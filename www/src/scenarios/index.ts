import { LitElement } from 'lit';
import { define } from '../define.js';

class Scenarios extends LitElement {}

define('shopwright-scenarios', Scenarios);
