import { remembered } from '../text/memo.js';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** What projects put around the word that matters. */
const DECORATION = words(
  'type kind category area topic component scope is issue pr new confirmed request report related change label a c t i',
);
/** "needs tests", "not a bug" and "skip ci" say nothing about the kind of work. */
const DISCLAIMERS = words('not no non need needs needed missing skip ignore without status resolution team maybe');

/** Letters and digits only, in lower case and without a plural. */
function wordsOfLabel(label: string): string[] {
  return (label.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).map((word) => word.replace(/(?<=..[^su])s$/, ''));
}

export function labelKey(label: string): string {
  return wordsOfLabel(label)
    .filter((word) => !DECORATION.has(word))
    .join(' ');
}

/**
 * The keys that a label may stand for, however a project spells it.
 *
 * @example
 * labelKeys('kind/bug') // includes 'bug', as do 'C-bug', 'type: Bug' and '🐛 Bug'
 */
export const labelKeys = remembered((label): string[] => {
  if (
    label
      .toLowerCase()
      .split(/[^a-z]+/)
      .some((word) => DISCLAIMERS.has(word))
  )
    return [];
  if (/^\s*(?:lens|archetype)\s*:/i.test(label)) return [];
  return [label, ...label.split(/[:/|(]| - /)].map(labelKey).filter(Boolean);
});

/** The names in labels such as `lens:security`. */
export function prefixedNames(labels: readonly string[], prefix: 'archetype' | 'lens'): string[] {
  return labels.flatMap((label) => {
    const [head = '', name] = label.toLowerCase().split(':');
    return name !== undefined && head.trim() === prefix ? [name.trim().replace(/[\s_]+/g, '-')] : [];
  });
}

/** A label from the config matches as written too, whatever words it holds. */
export function findLabel(labels: readonly string[], wanted: readonly string[]): string | undefined {
  return labels.find((label) =>
    wanted.some((name) => name.toLowerCase() === label.toLowerCase() || labelKeys(label).includes(labelKey(name))),
  );
}
