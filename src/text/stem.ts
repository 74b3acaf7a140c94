const SHORT_SYLLABLE = /^[^aeiou]*[aeiou][^aeiouwxy]$/;
const UNINFLECTED = /(?:ss|us|is|eed)$|^(?:does|always|thing|string|during|\w+thing)$/;

function withoutInflection(word: string): string {
  if (UNINFLECTED.test(word)) return word;
  const singular = word.replace(/(?<=..)ie[sd]$/, 'y').replace(/(?<=...)s$/, '');
  const root = UNINFLECTED.test(singular) ? singular : singular.replace(/(?:ed|ing)$/, '');
  if (root === singular || !/[aeiouy]./.test(root)) return singular;
  if (root.length > 3 && /([^aeioulsz])\1$/.test(root)) return root.slice(0, -1);
  return SHORT_SYLLABLE.test(root) ? `${root}e` : root;
}

/**
 * Folds the inflections and spellings of a lower-case English word. It is gentler than Porter's stemmer, which would
 * take "experience" for "experiment" and "general" for "generate".
 *
 * @example
 * ['migrate', 'migrating', 'migrations'].map(stem) // all 'migrat'
 */
export function stem(word: string): string {
  if (word.length < 4 || word.length > 30 || !'sdgenrz'.includes(word.slice(-1))) return word;
  const root = withoutInflection(word)
    .replace(/(?<=...)i[sz](?:e|ation)?$/, 'iz')
    .replace(/(?<=...)ntation$/, 'nt')
    .replace(/(?<=...)ation$/, 'at')
    .replace(/(?<=...)our$/, 'or');
  return root.endsWith('e') && root.length > 3 && !SHORT_SYLLABLE.test(root.slice(0, -1)) ? root.slice(0, -1) : root;
}
