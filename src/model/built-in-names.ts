export const BUILT_IN_ARCHETYPES = [
  'security-hardener',
  'perf-optimizer',
  'reliability-fixer',
  'accessibility-champion',
  'data-contract-steward',
  'maintainability-refactorer',
  'research-prototyper',
  'ai-assist-conductor',
  'product-implementer',
  'platform-gardener',
  'repository-hygienist',
] as const;

export const BUILT_IN_LENSES = ['security', 'performance', 'accessibility', 'observability'] as const;
