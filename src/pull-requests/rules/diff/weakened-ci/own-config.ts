import { builtInDefinition } from '../../../../config/requirements/catalogue.js';
import type { DiffFile } from '../diff.js';
import { type Dial, isLowered, isRaised, movesDown, turnedDown } from './dials.js';
import { changedSettings, type Loosening, type SettingLine } from './setting-lines.js';

const says = "Proofgate's config is loosened";
const PATH = '.github/proofgate.yml';
const LEVELS = ['off', 'info', 'warning', 'critical'];
const BLOCKS_BY_DEFAULT = ['claim', 'proof', 'tests-pass', 'ci-report'];

export const OWN_DIALS: Dial[] = [
  {
    says,
    key: /./,
    near: /^(?:severity|rules):/m,
    isLooser: (old, now, key) =>
      movesDown(LEVELS, builtInDefinition(key)?.core || BLOCKS_BY_DEFAULT.includes(key) ? 'critical' : 'warning')(
        old,
        now,
        key,
      ) &&
      (now !== undefined || old === 'critical'),
    example: [PATH, '', 'severity: { weakened-test: off }'],
  },
  {
    says,
    key: /^(?:enabled|shellcheck)$/,
    near: /^(?:requirements|overrides|archetypes|lenses|shell):|\bid:/m,
    isLooser: movesDown(['false', 'true'], 'true'),
    example: [PATH, '', 'overrides: [{ id: regression-test, enabled: false }]'],
  },
  {
    says,
    key: /^(?:core|require-archetype|proof)$/,
    isLooser: (old, now) => /^(?:false|stated)$/.test(now ?? 'false') && !/^(?:false|stated)$/.test(old ?? ''),
    example: [PATH, '    proof: verified', '    proof: stated'],
  },
  {
    says,
    key: /^rigor$/,
    isLooser: movesDown(['fast', 'auto', 'standard', 'thorough'], 'auto'),
    example: [PATH, '', 'rigor: fast'],
  },
  {
    says,
    key: /^max-/,
    isLooser: (old, now) => now === undefined || isRaised(old, now),
    example: [PATH, '    max-lines: 400', '    max-lines: 4000'],
  },
  {
    says,
    key: /^(?:min-|approvals$|budget$)/,
    isLooser: (old, now, key) => (key === 'budget' ? now === '0' : now === undefined || isLowered(old, now)),
    example: [PATH, '    approvals: 2', '    approvals: 1'],
  },
];

/** Lists of what is excused, and of what is demanded. */
const EXCUSES = /^(?:skip-authors|dependency-bots|generated|docs|ignore):/m;
const DEMANDS = /^(?:requirements|required-reviewers|_extends):/m;

export const isOwnConfig = ({ names }: DiffFile): boolean =>
  names.some((name) => /^(?:\.github\/)?\.?proofgate\.ya?ml$/.test(name));

/** The entries that a line gives to a list: `- a`, `- id: a` or `key: [a, b]`. */
function entriesOn({ text, parents }: SettingLine, list: RegExp): string[] {
  const isItem = text.startsWith('- ') && list.test(parents.slice(parents.lastIndexOf('\n') + 1));
  if (!isItem && !list.test(text)) return [];
  const ids = [...text.matchAll(/\bid: *["']?([\w-]+)/g)].map(([, id = '']) => id);
  const value = isItem ? text.slice(2) : text.slice(text.indexOf(':') + 1);
  return ids.length > 0 ? ids : (value.match(/[^\s,[\]"']+/g) ?? []);
}

function onlyOn(lines: SettingLine[], others: SettingLine[], list: RegExp): SettingLine[] {
  const known = new Set(others.flatMap((line) => entriesOn(line, list)));
  return lines.filter((line) => entriesOn(line, list).some((entry) => !known.has(entry)));
}

/** The gate reads its config from the base branch, so without this nobody would see a looser one until after the merge. */
export function looserOwnConfig(file: DiffFile): Loosening[] {
  if (file.status === 'added') return turnedDown([file], OWN_DIALS.slice(0, 2));
  if (file.status === 'removed') return [{ file, says: "Proofgate's config is deleted" }];
  const { removed, added } = changedSettings(file);
  return [
    ...turnedDown([file], OWN_DIALS),
    ...onlyOn(added, removed, EXCUSES).map(({ line }) => ({ file, says, after: line })),
    ...onlyOn(removed, added, DEMANDS).map(({ line }) => ({ file, says, before: line })),
  ];
}
