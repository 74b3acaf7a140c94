import * as z from 'zod';
import { CATEGORIES } from '../../model/finding.js';
import { choice, glob, identifier, regex, text } from '../fields.js';

export const SHELL_RULES = [
  'untrusted-expression',
  'download-to-shell',
  'eval',
  'error-handling',
  'pipefail',
  'gh-unknown-command',
  'gh-no-token',
] as const;

const SEVERITIES = ['critical', 'warning', 'info'] as const;
const RULE_ID = new RegExp(`^(?:${SHELL_RULES.join('|')}|sc\\d{4})$`, 'i');

const pattern = z.strictObject({
  id: identifier.default('pattern'),
  pattern: regex.describe('Matched against each line that is no comment'),
  message: text.optional().describe('What is wrong with such a line'),
  fix: text.optional(),
  severity: choice(SEVERITIES).default('warning'),
  category: choice(CATEGORIES).default('quality'),
});

export const shellSection = z
  .strictObject({
    enabled: z.boolean().default(true).describe('Check changed scripts and `run:` blocks in the pull request gate'),
    shellcheck: z.boolean().default(true).describe('Use ShellCheck where it is on the PATH'),
    ignore: z.array(glob).default([]).describe('Files to leave unchecked'),
    rules: z
      .record(z.string(), choice([...SEVERITIES, 'off']))
      .superRefine((rules, context) => {
        for (const id of Object.keys(rules).filter((key) => !RULE_ID.test(key))) {
          const message = `expected a ShellCheck code such as SC2086, or one of ${SHELL_RULES.join(', ')}`;
          context.addIssue({ code: 'custom', path: [id], message });
        }
      })
      .default({})
      .describe('Another severity, or `off`, for a rule or a ShellCheck code'),
    patterns: z.array(pattern).default([]).describe("The repository's own rules"),
  })
  .prefault({})
  .describe('Shell checks');
