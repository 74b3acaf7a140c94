import type { BuiltInRequirement } from './definition.js';

/** Nothing asks for these but a repository's own config. */
export const HOUSE_RULES: BuiltInRequirement[] = [
  {
    id: 'template',
    requiredBy: [],
    core: true,
    category: 'consistency',
    template: {},
    fix: "Edit the description: keep each section of the repository's pull request template, and answer it.",
  },
];
