export interface ArchetypeRow {
  name: string;
  labels: string[];
  /** The conventional title types that declare it. */
  types: string[];
  /** Path labellers put these labels on mixed changes, so they yield to a title or an `Archetype:` line. */
  weakLabels?: boolean;
  /** What its label becomes when another archetype wins. */
  lens?: string;
}

export const FALLBACK_ARCHETYPE = 'product-implementer';

const list = (names: string): string[] => names.split(', ');

/** Among several labels, the earlier row decides. */
export const ARCHETYPES: readonly ArchetypeRow[] = [
  { name: 'security-hardener', labels: list('security, vulnerability'), types: [], lens: 'security' },
  {
    name: 'perf-optimizer',
    labels: list('perf, performance, optimization, optimisation, slow'),
    types: ['perf'],
    lens: 'performance',
  },
  {
    name: 'reliability-fixer',
    labels: list('bug, regression, hotfix, incident, bugfix, fix, defect, crash'),
    types: ['fix'],
  },
  { name: 'accessibility-champion', labels: list('a11y, accessibility, wcag'), types: [], lens: 'accessibility' },
  { name: 'data-contract-steward', labels: list('schema, migration, breaking change, breaking'), types: [] },
  {
    name: 'maintainability-refactorer',
    labels: list('refactor, refactoring, tech debt, technical debt, debt, cleanup, clean up'),
    types: ['refactor'],
  },
  { name: 'research-prototyper', labels: list('spike, research, prototype'), types: [] },
  { name: 'ai-assist-conductor', labels: list('ai assist, ai assisted, codegen'), types: [] },
  { name: FALLBACK_ARCHETYPE, labels: list('feature, enhancement, feat, improvement'), types: ['feat'] },
  {
    name: 'platform-gardener',
    labels: list('infra, infrastructure, ci, ci cd, build, tooling'),
    types: ['ci', 'build'],
    weakLabels: true,
  },
  {
    name: 'repository-hygienist',
    labels: list('chore, docs, doc, documentation, dependencies, deps, tests, test, testing'),
    types: list('docs, test, chore, style, revert'),
    weakLabels: true,
  },
];
