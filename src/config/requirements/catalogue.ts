import type { RequirementEntry } from '../sections/requirement.js';
import { ACCESSIBILITY } from './accessibility.js';
import { BEHAVIOUR } from './behaviour.js';
import type { Definition } from './definition.js';
import { EXPERIMENTS } from './experiments.js';
import { GENERAL, HOUSE_RULES } from './general.js';
import { OBSERVABILITY } from './observability.js';
import { PERFORMANCE } from './performance.js';
import { ROLLOUT } from './rollout.js';
import { SECURITY } from './security.js';

/** In the order in which a check summary lists them. */
export const CATALOGUE = [
  ...GENERAL,
  ...HOUSE_RULES,
  ...SECURITY,
  ...BEHAVIOUR,
  ...ROLLOUT,
  ...PERFORMANCE,
  ...EXPERIMENTS,
  ...ACCESSIBILITY,
  ...OBSERVABILITY,
];

export const BUILT_IN_REQUIREMENTS = CATALOGUE.map(({ id }) => id);

const DEFINITIONS = new Map(CATALOGUE.map(({ id, requiredBy: _, ...definition }) => [id, definition]));

export function builtInDefinition(id: string): Definition | undefined {
  return DEFINITIONS.get(id);
}

/** What an archetype, a lens or another source asks for, in the form of a config's `requirements`. */
export function requiredBy(source: string): RequirementEntry[] {
  return CATALOGUE.flatMap(({ id, requiredBy: requirers }) =>
    requirers.flatMap((requirer): RequirementEntry[] => {
      if (typeof requirer === 'string') return requirer === source ? [{ id }] : [];
      return requirer.source === source ? [{ id, core: requirer.core }] : [];
    }),
  );
}
