import { requiredBy } from '../../../config/requirements/catalogue.js';
import type { Config } from '../../../config/schema.js';
import type { RequirementEntry } from '../../../config/sections/requirement.js';
import type { Lens, Profile } from '../../../model/profile.js';

type Listed = string | RequirementEntry;

export interface RequirementSource {
  name: string;
  priority: number;
  declared: boolean;
  entries: RequirementEntry[];
  /** The ids that a maintainer stands behind. */
  firm?: string[];
  /** It is a guess, and what it asks for is only advice. */
  advisory?: boolean;
  /** It changes what other sources require, and requires nothing itself. */
  overridesOnly?: boolean;
}

const PRIORITY = { default: 0, lens: 1, archetype: 2, repository: 3 } as const;

/** A change to the code of metrics or of a cache seldom needs a metric or a benchmark of its own. */
const ONLY_ADVISE = ['observability', 'performance'];

/** An id that one list names twice is one entry, the later keys winning. */
function entriesOf(...lists: (readonly Listed[] | undefined)[]): RequirementEntry[] {
  const byId = new Map<string, RequirementEntry>();
  for (const listed of lists.flatMap((list) => (Array.isArray(list) ? list : []) as Listed[])) {
    const entry = typeof listed === 'string' ? { id: listed } : listed;
    byId.set(entry.id, { ...byId.get(entry.id), ...entry });
  }
  return [...byId.values()];
}

const idsOf = (entries: RequirementEntry[]): string[] => entries.map(({ id }) => id);

export interface Circumstances {
  breaking: boolean;
  changesCode: boolean;
  /** Stored data changes its form, which a revert does not undo. */
  migratesData?: boolean;
}

export function sourcesFor(
  { archetype, lenses, risk }: Profile,
  config: Config,
  facts: Circumstances,
): RequirementSource[] {
  // A chore has fewer requirements, so an inferred one counts only if the diff confirms it.
  const isChore = archetype.name === 'repository-hygienist' && (archetype.declared || !facts.changesCode);
  const isRigorSet = config.rigor !== 'auto';
  const source = (
    name: string,
    priority: number,
    declared: boolean,
    isFirm: boolean,
    own?: Listed[],
  ): RequirementSource => {
    const entries = entriesOf(requiredBy(name), own);
    return { name, priority, declared, entries, firm: idsOf(isFirm ? entries : entriesOf(own)) };
  };
  const ofArchetype = (name: string, declared: boolean, isFirm: boolean): RequirementSource => ({
    ...source(name, PRIORITY.archetype, declared, isFirm || isRigorSet, config.archetypes[name]?.requirements),
    advisory: !declared,
  });
  const ofLens = ({ name, declared }: Lens): RequirementSource => ({
    ...source(
      `${name} lens`,
      PRIORITY.lens,
      declared,
      declared || name in config.lenses,
      config.lenses[name]?.requirements,
    ),
    advisory: !declared && ONLY_ADVISE.includes(name),
  });
  // Size alone makes about every third pull request thorough, and a revert undoes an ordinary one.
  const isRisky = isRigorSet || facts.migratesData === true;
  const rollback = facts.migratesData ? ['rollback-plan'] : [];
  const thorough = {
    ...source('thorough rigor', PRIORITY.default, isRisky, isRigorSet, rollback),
    advisory: !isRigorSet,
  };
  const defaults = source('default', PRIORITY.default, true, false, [{ id: 'description', core: !isChore }]);
  return [
    { ...defaults, firm: isRigorSet ? ['description'] : [] },
    ofArchetype(archetype.name, archetype.declared, archetype.via === 'label' || archetype.via === 'body'),
    ...(archetype.also ?? []).map((name) => ofArchetype(name, true, true)),
    ...lenses.filter(({ declared }) => declared || facts.changesCode).map(ofLens),
    ...(risk.rigor === 'thorough' ? [thorough] : []),
    ...(facts.breaking ? [source('breaking change', PRIORITY.default, true, true)] : []),
    source('repository', PRIORITY.repository, true, true, config.requirements),
    { ...source('override', PRIORITY.repository, true, true, config.overrides), overridesOnly: true },
  ];
}
