import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { javascript } from '../../languages/javascript/index.js';
import { objectOr } from '../../model/api-shapes.js';
import { foldersAbove } from '../checkout/file-state.js';
import { testEnvironment } from '../process/environment.js';
import type { Project } from '../project.js';
import { carriedFlags, type FlagRules, type ScriptCommand, stepsOf } from './package-scripts.js';
import type { Batch, Launch } from './runner.js';

/** How a project shows that it uses a runner. `program` matches a word of a script. */
const SIGNS = {
  vitest: { imports: 'vitest', program: /(?:^|\/)vitest(?:\.mjs)?$/, settings: /^vitest\.(?:config|workspace)\./ },
  jest: { imports: '@jest/globals', program: /(?:^|\/)jest(?:\.js)?$/, settings: /^jest\.config\./ },
  mocha: { imports: 'mocha', program: /(?:^|\/)_?mocha(?:\.js)?$/, settings: /^\.mocharc\./ },
  node: { imports: 'node:test', program: /^(?:--test|borp)$/, settings: /^\.borp\./ },
};
type Name = keyof typeof SIGNS;
const NAMES = Object.keys(SIGNS) as Name[];
const OTHER_RUNNERS = ['@playwright/test', 'bun:test', 'ava', 'tap', 'tape', 'uvu'];
/** These start the runner with flags or variables that its tests need. */
const KEPT_WRAPPER = /^(?:node|tsx|dotenv|dotenvx|env-cmd)$/;
/** These change nothing for the tests. */
const HARMLESS_WRAPPER = /^(?:c8|nyc|npx|pnpm|yarn)$/;

export function readManifest(folder: string, project: Project): Record<string, unknown> {
  try {
    return objectOr(JSON.parse(project.read(join(folder, 'package.json'))?.trim() ?? '{}'));
  } catch {
    return {};
  }
}

/** The steps of each of the package's test scripts, with `test` itself first. */
export function testScripts(folder: string, project: Project): { name: string; steps: ScriptCommand[] }[] {
  const scripts = objectOr(readManifest(folder, project).scripts);
  return Object.keys(scripts)
    .filter((name) => /test|unit/.test(name) && !/^(?:pre|post)/.test(name))
    .sort((a, b) => Number(b === 'test') - Number(a === 'test') || Number(/unit/.test(b)) - Number(/unit/.test(a)))
    .map((name) => ({ name, steps: stepsOf(name, scripts, testEnvironment(process.env)) }));
}

const programAt = (name: Name, { words }: ScriptCommand): number =>
  words.findIndex((word) => SIGNS[name].program.test(word));

function runnersOf(folder: string, project: Project): Name[] {
  const manifest = readManifest(folder, project);
  const entries = readdirSync(join(project.root, folder));
  const dependencies = { ...objectOr(manifest.dependencies), ...objectOr(manifest.devDependencies) };
  const steps = testScripts(folder, project).flatMap((script) => script.steps);
  return [
    ...steps.flatMap((step) => NAMES.filter((name) => programAt(name, step) !== -1)),
    ...NAMES.filter((name) => name in manifest || entries.some((entry) => SIGNS[name].settings.test(entry))),
    ...NAMES.filter((name) => name !== 'node' && name in dependencies),
  ];
}

/** The folder to run `file` from, if `name` is its runner: by what the file imports, else by its nearest package. */
export function javascriptFolder(name: Name, file: string, project: Project): string | undefined {
  const isTypeTest = javascript.testFiles?.typeTests?.test(file);
  if (!javascript.files.test(file) || (isTypeTest && name !== 'vitest')) return undefined;
  const imports = javascript.testFiles?.imports?.(project.read(file) ?? '') ?? [];
  if (OTHER_RUNNERS.some((other) => imports.includes(other))) return undefined;
  const imported = NAMES.find((each) => imports.includes(SIGNS[each].imports));
  const packages = foldersAbove(file).filter((folder) => folder === '.' || project.has(join(folder, 'package.json')));
  for (const folder of packages) {
    const runner = runnersOf(folder, project).find((each) => !imported || each === imported);
    if (runner) return runner === name ? folder : undefined;
  }
  return imported === name ? packages[0] : undefined;
}

/** The `PATH` of an npm script in this folder. */
export function packagePath(folder: string, { root }: Project): string {
  const bins = foldersAbove(join(root, folder, 'package.json')).map((each) => join(each, 'node_modules/.bin'));
  return [...bins, process.env.PATH].join(delimiter);
}

/** How the package's own script starts a runner. */
export interface ScriptStart {
  /** The runner, after any wrapper that it needs. */
  program: string[];
  flags: string[];
  env: Record<string, string>;
  /** The words of each step of that script that starts this runner, the one for these files first. */
  calls: string[][];
  /** The script itself. Absent where there is none. */
  script?: Launch['ownCommand'];
  /** The script does nothing before the runner that `program` lacks. */
  isWhole: boolean;
}

export function scriptStart(name: Name, { folder, project, files }: Batch, rules: FlagRules): ScriptStart {
  const PATH = packagePath(folder, project);
  const scripts = testScripts(folder, project);
  const starts = (step: ScriptCommand): boolean => programAt(name, step) !== -1;
  const script = scripts.find(({ steps }) => steps.some(starts)) ?? scripts.find((each) => each.name === 'test');
  const calls = script?.steps.filter(starts) ?? [];
  const namesFile = ({ words }: ScriptCommand): boolean =>
    words.some((word) => `${files[0]}/`.startsWith(join(folder, word.replace(/\/?[^/]*\*.*/, ''), '/')));
  const step = calls.find(namesFile) ?? calls[0] ?? { env: {}, words: [] };
  const at = programAt(name, step);
  const [first = ''] = step.words;
  const isKept = at > 0 && KEPT_WRAPPER.test(first);
  const isPath = (word: string): boolean => /[*{]/.test(word) || project.has(join(folder, word));
  return {
    program: isKept ? step.words.slice(0, at + 1) : [name],
    flags: carriedFlags(step.words.slice(at + 1), rules, isPath),
    env: { ...step.env, PATH },
    calls: calls.toSorted((a, b) => Number(b === step) - Number(a === step)).map(({ words }) => words),
    script: script && { argv: ['npm', 'run', script.name], env: { PATH } },
    isWhole: script?.steps[0] === step && (at === 0 || isKept || HARMLESS_WRAPPER.test(first)),
  };
}
