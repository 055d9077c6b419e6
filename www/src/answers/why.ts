import { LitElement } from 'lit';
import { define } from '../define.js';

class Why extends LitElement {}

define('shopwright-why', Why);
