import { LitElement } from 'lit';
import { define } from '../define.js';

class Answers extends LitElement {}

define('shopwright-answers', Answers);
