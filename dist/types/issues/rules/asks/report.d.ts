import type { OwnWords } from '../own-words/own-words.js';
import type { Facts } from '../rubric/facts.js';
import { type Trouble } from './trouble.js';
/** What an issue gives someone who wants to act on it, wherever in the issue it stands. */
export interface Report {
    /** How many telling words the title, the body and the replies have. */
    words: number;
    /** How many words of any sort the body and the replies have, without code and lists of versions. */
    length: number;
    hasCode: boolean;
    /** That, or a link to something that can be run. */
    runnable: boolean;
    /** That, or steps. */
    recipe: boolean;
    /** A recipe, or a sentence on what was done. */
    done: boolean;
    /** That, or a few words that may be all there is to say of it, as in "while saving", or enough words to hold them. */
    hintsAtAction: boolean;
    /** An error, a log, or a sentence on what went wrong. */
    happened: boolean;
    /** An error or a log, to the letter. */
    quotesOutput: boolean;
    /** That, or a log without an error in it. */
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
    shows: boolean;
    /** Names a thing in the code, or quotes a text. */
    names: boolean;
    /** A specific title, with the rest behind a link, in a log or in a picture, and no form: an insider's note. */
    isNote: boolean;
    /** It is about an outage, a limit or an account. */
    isAboutService: boolean;
    /** Without uploaded pictures. */
    links: string[];
    /** The author has replied with what they did, or at some length on the subject. */
    replied: boolean;
}
export interface Case {
    facts: Facts;
    own: OwnWords;
    report: Report;
    /** The kind comes from a label, an issue type, a form or a heading for the steps, and was not guessed from the wording. */
    isDeclared: boolean;
}
export declare function reportOf(facts: Facts, own: OwnWords): Report;
