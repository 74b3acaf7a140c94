import type { Prose } from '../markdown/prose.js';
declare const KINDS: {
    bug: string;
    feature: string;
    question: string;
    performance: string;
    docs: string;
};
type Kind = keyof typeof KINDS;
/** What the author calls the issue, in a form's "Issue type" field or else in a tag on the title. */
export declare function statedKind({ title, sentences }: Prose): Kind | undefined;
export {};
