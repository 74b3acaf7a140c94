import { type Document } from '../../../markdown/document.js';
import { type Template } from './template.js';
export declare const readTemplates: (key: readonly string[]) => Template[];
/** What the author says: the body without a template's prose, reminders, placeholders and struck-out text. */
export declare function readDescription(body: string, templates?: readonly Template[]): Document;
