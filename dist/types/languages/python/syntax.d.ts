import { type Syntax } from '../syntax.js';
export declare const syntax: Syntax;
