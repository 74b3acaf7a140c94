import type { Prose } from '../markdown/prose.js';
import type { Subject } from './subject.js';
declare const KINDS: {
    bug: string;
    feature: string;
    question: string;
    performance: string;
    docs: string;
};
type Kind = keyof typeof KINDS;
/** The kind that a form's name gives, as "Bug report" does. */
export declare function kindNamedIn(name: string): Kind | undefined;
/** What the author picked in a form's "Issue type" field. A free answer to "Is this a bug?" is only a hint. */
export declare function formKind({ prose, document }: Subject): Kind | undefined;
/** What the author calls the issue, in the body or else in a tag on the title. */
export declare function statedKind(prose: Prose): Kind | undefined;
export {};
