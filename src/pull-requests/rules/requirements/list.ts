import { classifyPullRequest } from '../../../classify/profile.js';
import type { Config } from '../../../config/schema.js';
import { parseDocument } from '../../../markdown/document.js';
import { BUILT_IN_ARCHETYPES, BUILT_IN_LENSES } from '../../../model/built-in-names.js';
import { InputError } from '../../../model/errors.js';
import type { Profile, Rigor } from '../../../model/profile.js';
import { fixFor } from '../severity.js';
import { titleOf } from './definition.js';
import { mergeRequirements } from './merge.js';
import { sourcesFor } from './sources.js';

export interface ListedRequirement {
  id: string;
  title: string;
  core: boolean;
  sources: string[];
  /** How to meet it. */
  how: string;
}

const AUDIENCES = { everyone: '', outsiders: 'Only without write access: ', agents: "Only for an agent's work: " };

/** What a pull request of this profile will be held to, core requirements first. */
export function listRequirements(profile: Profile, config: Config): ListedRequirement[] {
  return mergeRequirements(sourcesFor(profile, config, { breaking: false, changesCode: true }), config)
    .requirements.map((requirement) => ({
      id: requirement.id,
      title: titleOf(requirement),
      core: requirement.core ?? false,
      sources: requirement.sources,
      how: `${AUDIENCES[requirement.for ?? 'everyone']}${fixFor(requirement)}`,
    }))
    .sort((a, b) => Number(b.core) - Number(a.core));
}

export interface PlannedWork {
  title: string;
  labels: string[];
  archetype?: string;
  lenses: string[];
  rigor?: Rigor;
}

function checked(kind: string, name: string, known: string[]): string {
  if (known.includes(name.toLowerCase())) return `${kind}:${name.toLowerCase()}`;
  throw new InputError(`There is no ${kind} called ${name}. Use one of ${[...new Set(known)].join(', ')}.`);
}

/** The profile of a pull request that has no diff yet. */
export function profileFor({ title, labels, archetype, lenses, rigor }: PlannedWork, config: Config): Profile {
  const declaring = [
    ...(archetype
      ? [checked('archetype', archetype, [...BUILT_IN_ARCHETYPES, ...Object.keys(config.archetypes)])]
      : []),
    ...lenses.map((name) => checked('lens', name, [...BUILT_IN_LENSES, ...Object.keys(config.lenses)])),
  ];
  const profile = classifyPullRequest(
    { title, body: '', labels: [...declaring, ...labels], files: [] },
    parseDocument(''),
    config,
  );
  return { ...profile, risk: { ...profile.risk, rigor: rigor ?? profile.risk.rigor } };
}
