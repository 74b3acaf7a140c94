import { type Verb } from './vocabulary.js';
/** Something that the author says this change does. */
export interface Action {
    verb: Verb;
    /** The words of what it is done to, as in `['a', 'unit', 'test']`. */
    thing: string[];
    /** The words that follow those in the clause. */
    rest: string[];
    /** The sentence can also be read so that the verb is not about this thing. */
    isLoose?: boolean;
}
/**
 * @example
 * actionsIn('Fixed the loop and added a test.') // [{ verb: 'add', thing: ['a', 'test'], rest: [] }]
 */
export declare function actionsIn(sentence: string): Action[];
/** Whether the thing is one of `nouns`. In "a test script", "test" only describes another thing. */
export declare function isA({ thing }: Pick<Action, 'thing'>, nouns: Set<string>, tails?: Set<string>): boolean;
/** The names in backticks that the thing is called by, without the backticks. */
export declare function namesOf({ thing }: Pick<Action, 'thing'>): string[];
