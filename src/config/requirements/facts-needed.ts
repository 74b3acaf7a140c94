import { memoised } from '../../text/memo.js';
import type { Config } from '../schema.js';
import type { RequirementEntry, WantedIssue } from '../sections/requirement.js';

/** The facts that cost a request, and whether any rule of a config asks for each. */
export interface Needs {
  authorPermission: boolean;
  commits: boolean;
  /** What a reference without a closing keyword points to. */
  mentionedIssues: boolean;
  /** The kinds of issue that are asked for. A verdict can change when such an issue does. */
  issues: WantedIssue[];
  /** The ids of the rules that ask for them. */
  issueRules: Set<string>;
}

function entriesOf(config: Config): RequirementEntry[] {
  const profiles = [...Object.values(config.archetypes), ...Object.values(config.lenses)];
  const entries = [
    ...config.requirements,
    ...profiles.flatMap(({ requirements }) => requirements ?? []),
    ...config.overrides,
  ].map((listed): RequirementEntry => (typeof listed === 'string' ? { id: listed } : listed));
  const dropped = new Set(config.overrides.filter(({ enabled }) => enabled === false).map(({ id }) => id));
  return entries.filter(({ id, enabled }) => enabled !== false && !dropped.has(id));
}

export const needsOf = memoised((config: Config): Needs => {
  const entries = entriesOf(config);
  return {
    authorPermission: entries.some((entry) => entry.for === 'outsiders'),
    commits: entries.some((entry) => entry.for === 'agents' || entry.commits || entry.forbids?.['commit-text']?.length),
    mentionedIssues:
      config.rigor === 'thorough' || entries.some(({ id, shows }) => id === 'linked-issue' || shows === 'linked-issue'),
    issues: entries.flatMap(({ issue }) => issue ?? []),
    issueRules: new Set(entries.flatMap(({ id, issue }) => (issue ? id : []))),
  };
});
