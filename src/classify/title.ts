import { wording } from '../text/wordings.js';

export interface ConventionalTitle {
  /** Lower case, with common spellings such as `feature` and `bugfix` folded into `feat` and `fix`. */
  type: string;
  scope?: string;
  breaking: boolean;
  subject: string;
}

const TYPES = new Set('feat fix perf refactor ci build docs test chore style revert'.split(' '));
const SPELLINGS = new Map([
  ['feature', 'feat'],
  ['bugfix', 'fix'],
  ['hotfix', 'fix'],
  ['doc', 'docs'],
  ['tests', 'test'],
]);
const PREFIX = /^(?::[a-z_]{1,30}:|[^\p{L}\d`"']){0,8}([a-z]{2,8}) ?(!?)(?:\(([^()]{0,100})\))?(!?) ?[:：](?!:)/iu;

/**
 * @example
 * parseConventionalTitle('feat(api)!: drop v1') // { type: 'feat', scope: 'api', breaking: true, subject: 'drop v1' }
 */
export function parseConventionalTitle(title: string): ConventionalTitle | undefined {
  const match = PREFIX.exec(title);
  if (!match) return undefined;
  const [prefix, word = '', before, scope, after] = match;
  const type = SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase();
  if (!TYPES.has(type)) return undefined;
  return {
    type,
    ...(scope?.trim() ? { scope: scope.trim() } : {}),
    breaking: Boolean(before || after),
    subject: title.slice(prefix.length).trim(),
  };
}

/** `[release-1.2]`, `Python:` or `ABC-123`. */
const TAG = /^\s*(?:\[[^\]]{1,40}\]:?|\([^)]{1,40}\):?|[\w.#+/-]{1,30}:(?!:)|[A-Z]{2,10}-\d+)\s*/;
const MAX_TAGS = 3;
const REVERT = wording(/^revert:? ["“'](.*)["”']/i, 'Revert "Add a dark theme"');

/** A pull request's title may have tags before its type, or be the one that GitHub gives to a revert. */
export function parsePullRequestTitle(title: string): ConventionalTitle | undefined {
  let rest = title;
  for (let tags = 0; tags <= MAX_TAGS; tags++) {
    const reverted = REVERT.exec(rest)?.[1];
    const parsed = reverted ? { type: 'revert', breaking: false, subject: reverted } : parseConventionalTitle(rest);
    if (parsed) return parsed;
    rest = rest.replace(TAG, '');
  }
  return undefined;
}
