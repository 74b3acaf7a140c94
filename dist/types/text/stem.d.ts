/**
 * Folds the inflections and spellings of a lower-case English word. It is gentler than Porter's stemmer, which would
 * take "experience" for "experiment" and "general" for "generate".
 *
 * @example
 * ['migrate', 'migrating', 'migrations'].map(stem) // all 'migrat'
 */
export declare function stem(word: string): string;
