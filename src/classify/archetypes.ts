import type { Config } from '../config/schema.js';
import { terms } from '../markdown/lexicon.js';
import { memoised } from '../text/memo.js';
import { labelKey } from './labels.js';

export interface ArchetypeRow {
  name: string;
  labels: string[];
  /** The conventional title types that declare it. */
  types: string[];
  /** Bots that label by path put these on mixed changes too, so a title or an `Archetype:` line overrides them. */
  weakLabels?: boolean;
  /** The lens that its label adds when another archetype wins. */
  lens?: string;
}

export const FALLBACK_ARCHETYPE = 'product-implementer';

/** The archetypes whose issues report something that goes wrong. */
export const DEFECT_ARCHETYPES = new Set(['reliability-fixer', 'perf-optimizer', 'security-hardener']);

/** Among several labels, the earlier row decides. */
const BUILT_IN: readonly ArchetypeRow[] = [
  {
    name: 'security-hardener',
    labels: terms('security, vulnerability, security vulnerability, security fix, security bug'),
    types: [],
    lens: 'security',
  },
  {
    name: 'perf-optimizer',
    labels: terms('perf, performance, optimization, optimisation, slow, performance regression, perf regression'),
    types: ['perf'],
    lens: 'performance',
  },
  {
    name: 'reliability-fixer',
    labels: terms('bug, regression, hotfix, incident, bugfix, bug fix, fix, defect, crash'),
    types: ['fix'],
  },
  { name: 'accessibility-champion', labels: terms('a11y, accessibility, wcag'), types: [], lens: 'accessibility' },
  {
    name: 'data-contract-steward',
    labels: terms('schema, migration, breaking change, db migration, database migration'),
    types: [],
  },
  {
    name: 'maintainability-refactorer',
    labels: terms('refactor, refactoring, tech debt, technical debt, debt, cleanup, clean up'),
    types: ['refactor'],
  },
  { name: 'research-prototyper', labels: terms('spike, research, prototype'), types: [] },
  { name: 'ai-assist-conductor', labels: terms('ai assist, ai assisted, codegen'), types: [] },
  { name: FALLBACK_ARCHETYPE, labels: terms('feature, enhancement, feat, improvement'), types: ['feat'] },
  {
    name: 'platform-gardener',
    labels: terms('infra, infrastructure, ci, ci cd, build, tooling'),
    types: ['ci', 'build'],
    weakLabels: true,
  },
  {
    name: 'repository-hygienist',
    labels: terms('chore, docs, doc, documentation, dependencies, deps, tests, test, testing'),
    types: terms('docs, test, chore, style, revert'),
    weakLabels: true,
  },
];

const BUILT_IN_ARCHETYPES = BUILT_IN.map(({ name }) => name);

/** A repository's own archetypes come first, as the more specific. */
export const archetypeRows = memoised((config: Config): (ArchetypeRow & { keys: Set<string> })[] => {
  const own = Object.keys(config.archetypes).filter((name) => !BUILT_IN_ARCHETYPES.includes(name));
  return [...own.map((name) => ({ name, labels: [], types: [] })), ...BUILT_IN].map((row: ArchetypeRow) => ({
    ...row,
    keys: new Set([row.name, ...row.labels].map(labelKey)),
  }));
});
