import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { info, setOutput } from '@actions/core';
import type { Profile } from '../model/profile.js';
import { plainText } from '../text/escape.js';

/** The toolkit's `info` writes its text as it is, and the runner would obey a command in it. */
export function log(text: string): void {
  info(plainText(text));
}

interface Outputs {
  verdict?: string;
  state?: string;
  score?: number;
  /** The issues that the run scored, filed or updated, or that the pull request closes. */
  issues: number[];
  profile?: Profile;
  result: unknown;
}

export function setOutputs({ verdict = '', state = '', score, issues, profile, result }: Outputs): void {
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'proofgate-')), 'result.json');
  writeFileSync(file, `${JSON.stringify(result, null, 2)}\n`);
  setOutput('verdict', verdict);
  setOutput('state', state);
  setOutput('archetype', profile?.archetype.name ?? '');
  setOutput('lenses', profile?.lenses.map(({ name }) => name).join(',') ?? '');
  setOutput('score', score ?? '');
  setOutput('issues', issues.join(','));
  setOutput('result-file', file);
}

export function addJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, `${markdown}\n`);
}
