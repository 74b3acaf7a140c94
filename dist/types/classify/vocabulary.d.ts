/** The column of the term table that is no archetype: it says whether an issue only asks something. */
export declare const QUESTION = "question";
/**
 * The written vocabulary. Keywords lean towards an archetype; phrases, which may be one telling word, all but settle
 * it. `^` is the start of the title or of a sentence, and `@` marks a trait.
 * The fitted weights correct and extend this table.
 */
export declare const VOCABULARY: Record<string, {
    keywords: string;
    phrases: string;
}>;
