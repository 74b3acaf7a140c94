export type Verb = 'add' | 'update' | 'remove' | 'rename' | 'document' | 'cover' | 'include';
export declare const VERBS: Map<string, Verb>;
/** Who a sentence may begin with and still speak of this change: "I", "this PR", "the fix". */
export declare const AUTHORS: Set<string>;
/** They may stand between the author and the verb. */
export declare const ASIDES: Set<string>;
/** A sentence that begins with one of these is about something else, where others begin with the author's work. */
export declare const OTHER_SUBJECTS: Set<string>;
/** After these, a verb belongs to a clause about something else: "a script that builds and adds tests". */
export declare const SUBORDINATORS: Set<string>;
/** Plans, wishes, requests and denials. */
export declare const HEDGES: Set<string>;
/** They end the name of a thing: "a test | for the parser". */
export declare const LINKS: Set<string>;
/** What tests and docs do. These end the name of a thing too: "a test | confirming the order". */
export declare const PURPOSES: Set<string>;
export declare const JOINERS: Set<string>;
