import { requiredBy } from '../../../config/requirements/catalogue.js';
import type { Config } from '../../../config/schema.js';
import type { RequirementEntry } from '../../../config/sections/requirement.js';
import type { Profile } from '../../../model/profile.js';

type Listed = string | RequirementEntry;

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
  const fixed = (name: string, applies: boolean, changes?: Listed[]): Source => ({
    name,
    priority: PRIORITY.default,
    declared: true,
    entries: applies ? entriesOf(requiredBy(name), changes) : [],
  });
  const ofArchetype = (name: string, declared: boolean): Source => ({
    name,
    priority: PRIORITY.archetype,
    declared,
    entries: entriesOf(requiredBy(name), config.archetypes[name]?.requirements),
  });
  const repository = { priority: PRIORITY.repository, declared: true };
  return [
    fixed('default', true, [{ id: 'description', core: !isChore }]),
    ofArchetype(archetype.name, archetype.declared),
    ...(archetype.also ?? []).map((name) => ofArchetype(name, true)),
    ...lenses
      .filter(({ declared }) => declared || facts.changesCode)
      .map(({ name, declared }) => ({
        name: `${name} lens`,
        priority: PRIORITY.lens,
        declared,
        entries: entriesOf(requiredBy(`${name} lens`), config.lenses[name]?.requirements),
      })),
    { ...fixed('thorough rigor', risk.rigor === 'thorough'), declared: isRisky },
    fixed('breaking change', facts.breaking),
    { ...repository, name: 'repository', entries: entriesOf(config.requirements) },
    { ...repository, name: 'override', entries: entriesOf(config.overrides), overridesOnly: true },
  ];
}
