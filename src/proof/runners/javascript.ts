import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { objectOr } from '../../model/api-shapes.js';
import { foldersAbove } from '../checkout/file-state.js';
import { JAVASCRIPT } from '../rules/file-roles.js';
import type { Batch, Project } from './runner.js';

/** How a project shows that it uses a runner. */
const SIGNS = {
  vitest: { imports: 'vitest', script: /\bvitest\b/, settings: /^vitest\.(?:config|workspace)\./ },
  jest: { imports: '@jest/globals', script: /\bjest\b/, settings: /^jest\.config\./ },
  mocha: { imports: 'mocha', script: /\b_?mocha\b/, settings: /^\.mocharc\./ },
  node: { imports: 'node:test', script: /\b(?:node|tsx)\b[^&|;]* --test\b|\bborp\b/, settings: /^\.borp\./ },
};
type Name = keyof typeof SIGNS;
const NAMES = Object.keys(SIGNS) as Name[];
const OTHER_RUNNERS = ['@playwright/test', 'bun:test', 'ava', 'tap', 'tape', 'uvu'];
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

export function readManifest(folder: string, project: Project): Record<string, unknown> {
  try {
    return objectOr(JSON.parse(project.read(join(folder, 'package.json'))?.trim() ?? '{}'));
  } catch {
    return {};
  }
}

/** The commands of the package's test scripts, with those of `test` itself first. */
export function testCommands(folder: string, project: Project): string[] {
  return Object.entries(objectOr(readManifest(folder, project).scripts))
    .filter(([name]) => /test|unit/.test(name))
    .sort(([a], [b]) => Number(b === 'test') - Number(a === 'test') || Number(/unit/.test(b)) - Number(/unit/.test(a)))
    .flatMap(([, script]) => String(script).split(/&&|\|\||;/));
}

function runnersOf(folder: string, project: Project): Name[] {
  const manifest = readManifest(folder, project);
  const entries = readdirSync(join(project.root, folder));
  const dependencies = { ...objectOr(manifest.dependencies), ...objectOr(manifest.devDependencies) };
  return [
    ...testCommands(folder, project).flatMap((command) => NAMES.filter((name) => SIGNS[name].script.test(command))),
    ...NAMES.filter((name) => name in manifest || entries.some((entry) => SIGNS[name].settings.test(entry))),
    ...NAMES.filter((name) => name !== 'node' && name in dependencies),
  ];
}

/** The folder to run `file` from, if `name` is its runner: by what the file imports, else by its nearest package. */
export function javascriptFolder(name: Name, file: string, project: Project): string | undefined {
  if (!JAVASCRIPT.test(file)) return undefined;
  const text = project.read(file) ?? '';
  const imports = (module: string): boolean => new RegExp(`(?:from |require\\()['"]${module}['"]`).test(text);
  if (OTHER_RUNNERS.some(imports)) return undefined;
  const imported = NAMES.find((each) => imports(SIGNS[each].imports));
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

/**
 * What the package's own script gives the runner and the tests cannot load without: variables, and the flags that match
 * `carried`. Those that also match `withValue` take the next word along.
 */
export function scriptSettings(
  name: Name,
  { folder, project }: Batch,
  carried: RegExp,
  withValue = carried,
): { words: string[]; flags: string[]; env: Record<string, string> } {
  const command = testCommands(folder, project).find((each) => SIGNS[name].script.test(each)) ?? '';
  const words = (command.match(WORD) ?? []).map((word) => word.replace(/["']/g, ''));
  const flags = words.flatMap((word, at) => {
    const [flag = ''] = word.split('=');
    if (!carried.test(flag)) return [];
    return flag === word && withValue.test(flag) ? words.slice(at, at + 2) : [word];
  });
  const variables = words.flatMap((word) => {
    const [, key, value = ''] = /^([A-Z_][A-Z\d_]*)=(.*)/.exec(word) ?? [];
    return key ? [[key, value.replace(/\$\{?\w+\}?/g, '')]] : [];
  });
  return { words, flags, env: { ...Object.fromEntries(variables), PATH: packagePath(folder, project) } };
}
