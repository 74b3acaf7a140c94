import { existsSync } from 'node:fs';
import { join } from 'node:path';

type Has = (file: string) => boolean;

/** The workflow steps that install a project's tests, as lines of YAML. None where the project is not of this language. */
type Steps = (has: Has) => string[];

const NODE_INSTALLS: [lockFile: string, command: string][] = [
  ['pnpm-lock.yaml', 'corepack enable && pnpm install --frozen-lockfile'],
  ['yarn.lock', 'corepack enable && yarn install'],
  ['package-lock.json', 'npm ci'],
];

const REQUIREMENTS = ['requirements.txt', 'requirements-dev.txt', 'requirements-test.txt'];

const node: Steps = (has) => {
  if (!has('package.json')) return [];
  const versionFile = ['.nvmrc', '.node-version'].find(has);
  const version = versionFile ? `node-version-file: ${versionFile}` : 'node-version: 24';
  const install = NODE_INSTALLS.find(([lockFile]) => has(lockFile))?.[1] ?? 'npm install';
  // Its cache would look for pnpm or Yarn before corepack has installed them.
  const cache = install.startsWith('corepack') ? ', package-manager-cache: false' : '';
  return ['- uses: actions/setup-node@v5', `  with: { ${version}${cache} }`, `- run: ${install}`];
};

const python: Steps = (has) => {
  const packages = [
    ...REQUIREMENTS.filter(has).map((file) => `-r ${file}`),
    ...(['pyproject.toml', 'setup.py'].some(has) ? ['-e .'] : []),
  ];
  if (packages.length === 0) return [];
  const version = has('.python-version') ? 'python-version-file: .python-version' : 'python-version: "3.13"';
  return [
    '- uses: actions/setup-python@v6',
    `  with: { ${version} }`,
    `- run: pip install ${packages.join(' ')} pytest`,
  ];
};

const go: Steps = (has) =>
  has('go.mod') ? ['- uses: actions/setup-go@v6', '  with: { go-version-file: go.mod }'] : [];

const rust: Steps = (has) => (has('Cargo.toml') ? ['- run: cargo fetch'] : []);

/** For each language whose project file is in the repository's root. */
export function installSteps(root: string): string[] {
  const has: Has = (file) => existsSync(join(root, file));
  return [node, python, go, rust].flatMap((steps) => steps(has));
}
