export declare function labelKey(label: string): string;
/**
 * The keys that a label may stand for, however a project spells it.
 *
 * @example
 * labelKeys('kind/bug') // includes 'bug', as do 'C-bug', 'type: Bug' and '🐛 Bug'
 */
export declare const labelKeys: (text: string) => string[];
/** The names in labels such as `lens:security`. */
export declare function prefixedNames(labels: readonly string[], prefix: 'archetype' | 'lens'): string[];
/** A label from the config matches as written too, whatever words it holds. */
export declare function findLabel(labels: readonly string[], wanted: readonly string[]): string | undefined;
