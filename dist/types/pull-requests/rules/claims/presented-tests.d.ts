import type { ClaimSentence } from './kind.js';
/** These say that the test is this change's own. */
export declare const PRESENTED: import("../../../text/wordings.js").Phrases;
/** A heading under which the author says how the change was tried. */
export declare const UNDER_TESTING: RegExp;
export declare function onlyNamesATest({ labelled, heading, block }: ClaimSentence): boolean;
