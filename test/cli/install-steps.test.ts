import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { installSteps } from '../../src/cli/install-steps.js';
import { tempFolder } from '../support/processes.js';

it.each([
  [[], []],
  [
    ['package.json', 'package-lock.json'],
    ['actions/setup-node@v5', 'npm ci'],
  ],
  [
    ['package.json', 'pnpm-lock.yaml'],
    ['actions/setup-node@v5', 'corepack enable && pnpm install --frozen-lockfile'],
  ],
  [
    ['pyproject.toml', 'requirements-dev.txt'],
    ['actions/setup-python@v6', 'pip install -r requirements-dev.txt -e . pytest'],
  ],
  [
    ['go.mod', 'Cargo.toml'],
    ['actions/setup-go@v6', 'cargo fetch'],
  ],
])('installs a project that has %j', (files, expected) => {
  const root = tempFolder(Object.fromEntries(files.map((name) => [name, ''])));
  const steps = parse(installSteps(root).join('\n')) ?? [];
  expect(steps.map(({ uses, run }) => uses ?? run)).toEqual(expected);
});
