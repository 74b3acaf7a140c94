import type { OwnWords } from '../own-words/own-words.js';
import type { Facts } from '../rubric/facts.js';
import { type Trouble } from './action-and-trouble.js';
/** What an issue gives someone who wants to act on it, wherever in the issue it stands. */
export interface Report {
    /** How many specific words the title, the body and the replies have. */
    words: number;
    /** How many words of any sort the body and the replies have, without code and lists of versions. */
    length: number;
    hasCode: boolean;
    /** It has code, or a link to something that can be run. */
    isRunnable: boolean;
    /** It `isRunnable`, or lists steps. */
    hasRecipe: boolean;
    /** It `hasRecipe`, or has a sentence that says what was done. */
    saysWhatWasDone: boolean;
    /** It `saysWhatWasDone`, has a hint such as "while saving", or is long enough to hold steps. */
    hintsAtAction: boolean;
    /** An error, a log, or a sentence on what went wrong. */
    saysWhatHappened: boolean;
    /** It quotes an error or a log word for word. */
    quotesOutput: boolean;
    /** It `quotesOutput`, or has a log without an error in it. */
    hasLog: boolean;
    trouble?: Trouble;
    /** It says, in more than stock words, that something goes wrong. */
    tellsFailure: boolean;
    /** It has any word of complaint. */
    complains: boolean;
    /** The title says what fails. */
    namesFailure: boolean;
    expected: boolean;
    /** The project's versions that it names. */
    versions: string[];
    /** It names a branch or a nightly build, which no number ranks among the releases. */
    isUnreleased: boolean;
    hasVersion: boolean;
    /** It has a picture or a video. */
    hasPicture: boolean;
    /** Names a thing in the code, or quotes a text. */
    names: boolean;
    /** It reads like a developer's note: no form, a specific title, and the details in a link, a log or a picture. */
    isNote: boolean;
    /** It is about an outage, a limit or an account. */
    isAboutService: boolean;
    /** Without uploaded pictures. */
    links: string[];
    /** The author has replied with what they did, or at some length on the subject. */
    replied: boolean;
}
export interface AskContext {
    facts: Facts;
    own: OwnWords;
    report: Report;
    /** The kind comes from a label, an issue type, a form or a heading for the steps, and was not guessed from the wording. */
    isDeclared: boolean;
}
export declare function reportOf(facts: Facts, own: OwnWords): Report;
