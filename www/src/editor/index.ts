import { LitElement } from 'lit';
import { define } from '../define.js';

class Editor extends LitElement {}

define('shopwright-editor', Editor);
