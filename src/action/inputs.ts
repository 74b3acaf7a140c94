import { getInput, getMultilineInput } from '@actions/core';
import { DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError } from '../model/errors.js';
import type { Threshold } from '../pull-requests/live/standing.js';

export interface Inputs {
  token: string;
  botLogin: string;
  config: string;
  reports: string[];
  baseline: string[];
  findings: string[];
  /** From `fail-on`. */
  threshold: Threshold;
  neverFails: boolean;
  checkName: string;
  comment: boolean;
  transcript: string;
  dryRun: boolean;
  waitSeconds: number;
  prove: boolean;
  status: boolean;
  handOver: boolean;
}

function choice<T extends string>(name: string, values: readonly [T, ...T[]]): T {
  const given = getInput(name) || values[0];
  const value = values.find((candidate) => candidate === given.toLowerCase());
  if (!value) throw new InputError(`The input \`${name}\` is "${given}". It must be one of ${values.join(', ')}.`);
  return value;
}

function seconds(name: string, fallback: number): number {
  const given = getInput(name) || String(fallback);
  if (/^\d+$/.test(given)) return Number(given);
  throw new InputError(
    `The input \`${name}\` is "${given}". It must be a whole number of seconds, such as ${fallback}.`,
  );
}

const flag = (name: string): boolean => choice(name, ['false', 'true']) === 'true';
const globs = (name: string): string[] => getMultilineInput(name).filter(Boolean);

export function readInputs(): Inputs {
  const token = getInput('token') || process.env.GITHUB_TOKEN;
  if (!token) throw new InputError('The input `token` is empty. Leave it out to use `github.token`, or pass a token.');
  const failOn = choice('fail-on', ['critical', 'warning', 'never']);
  return {
    token,
    botLogin: getInput('bot-login') || 'github-actions[bot]',
    config: (getInput('config') || DEFAULT_CONFIG_PATH).replace(/^\.?\//, ''),
    reports: globs('reports'),
    baseline: globs('baseline'),
    findings: globs('findings'),
    threshold: failOn === 'warning' ? 'warning' : 'critical',
    neverFails: failOn === 'never',
    checkName: getInput('check-name') || 'Proofgate',
    comment: flag('comment'),
    transcript: getInput('transcript'),
    dryRun: flag('dry-run'),
    waitSeconds: seconds('wait', 600),
    prove: flag('prove'),
    status: flag('status'),
    handOver: flag('hand-over'),
  };
}
