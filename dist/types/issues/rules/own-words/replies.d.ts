import { type Document } from '../../../markdown/document.js';
/** Each reply is parsed alone, so that a fence left open cannot swallow the next. What it quotes is not the author's. */
export declare function parseReply(reply: string, title: string): Document;
