// How archetypes map to the labels of the public data. A class may stand for several archetypes.

export const TOPICS: Record<string, string[]> = {
  bug: ['reliability-fixer'],
  performance: ['perf-optimizer'],
  security: ['security-hardener'],
  refactor: ['maintainability-refactorer'],
  docs: ['repository-hygienist'],
  feature: ['product-implementer'],
};

export const KINDS: Record<string, string[]> = {
  bug: ['reliability-fixer', 'perf-optimizer', 'security-hardener'],
  feature: ['product-implementer', 'maintainability-refactorer', 'repository-hygienist'],
};

export const CHANGES: Record<string, string[]> = {
  feat: ['product-implementer'],
  fix: ['reliability-fixer'],
  perf: ['perf-optimizer'],
  refactor: ['maintainability-refactorer'],
  chore: ['repository-hygienist', 'platform-gardener'],
};

export function classOf(archetype: string, classes: Record<string, string[]>, otherwise: string): string {
  return Object.keys(classes).find((name) => classes[name]?.includes(archetype)) ?? otherwise;
}

/** Docs, tests and chores are one class. */
export function changeClass(prefix: string): string {
  return ['docs', 'test', 'ci', 'build', 'style'].includes(prefix) ? 'chore' : prefix;
}
