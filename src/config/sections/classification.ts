import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { BUILT_IN_ARCHETYPES, BUILT_IN_LENSES } from '../../model/built-in-names.js';
import { RIGORS, RISK_SIGNALS } from '../../model/profile.js';
import { choice, glob, identifier, text } from '../fields.js';
import { requirementList } from './requirement.js';

const terms = {
  labels: z.array(text).default([]).describe('Labels that declare it'),
  keywords: z.array(text).default([]).describe('Words that point to it, worth 2 each'),
  phrases: z.array(text).default([]).describe('Phrases that point to it, worth 3 each'),
  requirements: requirementList,
};

/** A misspelt built-in name would quietly define a new one. */
function refuseMisspelt(builtIn: readonly string[]): (entries: object, context: z.RefinementCtx) => void {
  return (entries, context) => {
    for (const name of Object.keys(entries)) {
      const meant = builtIn.find((known) => known !== name && distance(name, known) <= 2);
      if (meant) context.addIssue({ code: 'custom', path: [name], message: `Did you mean \`${meant}\`?` });
    }
  };
}

export const archetypesSection = z
  .record(identifier, z.strictObject(terms))
  .superRefine(refuseMisspelt(BUILT_IN_ARCHETYPES))
  .default({})
  .describe('Your own archetypes, and additions to the built-in ones');

export const lensesSection = z
  .record(identifier, z.strictObject({ ...terms, paths: z.array(glob).default([]).describe('Files that declare it') }))
  .superRefine(refuseMisspelt(BUILT_IN_LENSES))
  .default({})
  .describe('Your own lenses, and additions to the built-in ones');

export const rigorSetting = choice(['auto', ...RIGORS])
  .default('auto')
  .describe('Fixes the rigor, in place of deriving it from the risk');

export const teamsSection = z
  .strictObject(Object.fromEntries(RISK_SIGNALS.map((signal) => [signal, text.optional()])))
  .default({})
  .describe('Risk signal to the team to suggest');
