import type { Config } from '../../config/schema.js';
import type { RequirementEntry } from '../../config/sections/requirement.js';
import type { BuiltInRequirement } from '../../model/built-in-names.js';
import type { Profile } from '../../model/profile.js';

type Listed = string | RequirementEntry;
type BuiltIn = BuiltInRequirement | { id: BuiltInRequirement; core: boolean };

export interface Source {
  name: string;
  priority: number;
  declared: boolean;
  entries: RequirementEntry[];
  /** It changes what other sources require, and requires nothing itself. */
  overridesOnly?: boolean;
}

const PRIORITY = { default: 0, lens: 1, archetype: 2, repository: 3 } as const;

const MOST_COMPLEXITY_FROM_SIZE = 5;

const ARCHETYPES: Record<string, BuiltIn[]> = {
  'product-implementer': ['tests-changed', 'acceptance-criteria', 'docs-updated'],
  'reliability-fixer': ['regression-test', 'root-cause'],
  'security-hardener': ['threat-model', 'security-scan', { id: 'tests-changed', core: false }],
  'perf-optimizer': ['benchmarks', 'profiling', 'performance-tests'],
  'research-prototyper': ['findings', 'recommendation', 'risks'],
  'maintainability-refactorer': ['behaviour-unchanged', 'coverage'],
  'data-contract-steward': ['migration-plan', { id: 'rollback-plan', core: true }, 'compatibility'],
  'accessibility-champion': ['accessibility-audit', 'keyboard', 'screen-reader'],
  'platform-gardener': ['verification', 'rollback-plan'],
  'repository-hygienist': [],
  'ai-assist-conductor': ['human-review', 'verification'],
};

const LENSES: Record<string, BuiltIn[]> = {
  security: ['threat-model', 'security-scan'],
  performance: ['benchmarks', 'performance-budget'],
  accessibility: ['accessibility-audit', 'keyboard', 'screen-reader'],
  observability: ['metrics', 'monitoring', 'alerting'],
};

/** An id that one list names twice is one entry, the later keys winning. */
function entriesOf(...lists: (readonly Listed[] | undefined)[]): RequirementEntry[] {
  const byId = new Map<string, RequirementEntry>();
  for (const listed of lists.flatMap((list) => (Array.isArray(list) ? list : []) as Listed[])) {
    const entry = typeof listed === 'string' ? { id: listed } : listed;
    byId.set(entry.id, { ...byId.get(entry.id), ...entry });
  }
  return [...byId.values()];
}

export interface Circumstances {
  breaking: boolean;
  changesCode: boolean;
}

export function sourcesFor({ archetype, lenses, risk }: Profile, config: Config, facts: Circumstances): Source[] {
  // A guess never softens a requirement, so an inferred chore needs the diff to bear it out.
  const isChore = archetype.name === 'repository-hygienist' && (archetype.declared || !facts.changesCode);
  // Size alone makes about every third pull request thorough, which is too many to warn.
  const isRisky = config.rigor === 'thorough' || risk.complexity > MOST_COMPLEXITY_FROM_SIZE;
  const fixed = (name: string, entries: BuiltIn[]): Source => ({
    name,
    priority: PRIORITY.default,
    declared: true,
    entries: entriesOf(entries),
  });
  const ofArchetype = (name: string, declared: boolean): Source => ({
    name,
    priority: PRIORITY.archetype,
    declared,
    entries: entriesOf(ARCHETYPES[name], config.archetypes[name]?.requirements),
  });
  const repository = { priority: PRIORITY.repository, declared: true };
  return [
    fixed('default', [{ id: 'description', core: !isChore }, 'tests-pass', 'size']),
    ofArchetype(archetype.name, archetype.declared),
    ...(archetype.also ?? []).map((name) => ofArchetype(name, true)),
    ...lenses
      .filter(({ declared }) => declared || facts.changesCode)
      .map(({ name, declared }) => ({
        name: `${name} lens`,
        priority: PRIORITY.lens,
        declared,
        entries: entriesOf(LENSES[name], config.lenses[name]?.requirements),
      })),
    {
      ...fixed('thorough rigor', risk.rigor === 'thorough' ? ['linked-issue', 'rollback-plan'] : []),
      declared: isRisky,
    },
    fixed('breaking change', facts.breaking ? [{ id: 'migration-plan', core: false }] : []),
    { ...repository, name: 'repository', entries: entriesOf(config.requirements) },
    { ...repository, name: 'override', entries: entriesOf(config.overrides), overridesOnly: true },
  ];
}
