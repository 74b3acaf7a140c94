import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../git/git.js';
import { objectOr, stringOr } from '../model/api-shapes.js';
import type { Command } from './process/execute.js';
import type { Project } from './project.js';
import { type Import, importsOf } from './rules/imports.js';
import { packagePath, readManifest, testScripts } from './runners/javascript.js';

/** A package whose tests may reach its code only through built files, which do not follow a swap of the source. */
export interface Build {
  folder: string;
  /** Absent where the package does not say how it is built. */
  command?: Command;
  /** What it writes, from the root. */
  outputs: string[];
}

/** What the tests load, directly or through their helpers. */
interface Loaded {
  imports: Import[];
  texts: string[];
}

const OUTPUT_FOLDERS = ['dist', 'build', 'lib', 'out'];
const BUILD_SCRIPTS = ['build', 'compile', 'pretest'];
const ENDINGS = ['', '.js', '.ts', '.mjs', '.cjs', '.tsx', '/index.js', '/index.ts'];
const MAX_FOLLOWED = 200;

function loadedBy(testFiles: string[], project: Project): Loaded {
  const loaded: Loaded = { imports: [], texts: [] };
  const paths = new Set(testFiles);
  for (const path of paths) {
    const text = project.read(path) ?? '';
    const imports = importsOf({ path, text });
    loaded.imports.push(...imports);
    if (testFiles.includes(path) || /test|spec/i.test(path)) loaded.texts.push(text);
    for (const { path: imported, isRelative } of paths.size < MAX_FOLLOWED ? imports : []) {
      const candidates = isRelative
        ? [...ENDINGS.map((ending) => imported + ending), imported.replace(/js$/, 'ts')]
        : [];
      const found = candidates.find((each) => project.read(each) !== undefined);
      if (found) paths.add(found);
    }
  }
  return loaded;
}

/** A script of its own, or else what `test` does before its last step, as in `tsc && node --test`. */
function buildArguments(scripts: Record<string, unknown>): string[] | undefined {
  const script = BUILD_SCRIPTS.find((name) => name in scripts);
  if (script) return ['npm', 'run', script];
  const firstSteps = stringOr(scripts.test)?.split('&&').slice(0, -1).join('&&');
  return firstSteps ? ['/bin/sh', '-c', firstSteps] : undefined;
}

function loadsOutput(name: string, folder: string, { imports, texts }: Loaded, project: Project): boolean {
  const { name: packageName, main, module, exports, bin } = readManifest(folder, project);
  const isIn = (text: string): boolean => new RegExp(`[/"' ]${name}[/"']`).test(text);
  const leadsTo = (target: string, path: string): boolean => `${path}/`.startsWith(`${target}/`);
  const importsPackage = imports.some(({ path, isRelative }) =>
    isRelative ? join(path, '.') === join(folder, '.') : leadsTo(String(packageName), path),
  );
  const scripts = testScripts(folder, project).flatMap(({ name, steps }) =>
    name === 'test' ? (steps.at(-1)?.words ?? []) : [],
  );
  return (
    imports.some(({ path, isRelative }) => isRelative && leadsTo(join(folder, name), path)) ||
    (importsPackage && isIn(JSON.stringify([main, module, exports]))) ||
    // A test may start a built program, by its path or through a launcher.
    texts.some(
      (text) =>
        /child_process|execa/.test(text) && (isIn(text) || bin !== undefined || project.has(join(folder, name))),
    ) ||
    isIn(` ${scripts.join(' ')}`)
  );
}

async function buildOf(folder: string, loaded: Loaded, project: Project): Promise<Build | undefined> {
  const outputs: string[] = [];
  for (const name of OUTPUT_FOLDERS.filter((each) => loadsOutput(each, folder, loaded, project))) {
    const path = join(folder, name);
    if (await git(['check-ignore', '--', `./${path}/`], project.root)) outputs.push(path);
  }
  if (outputs.length === 0) return undefined;
  const argv = buildArguments(objectOr(readManifest(folder, project).scripts));
  if (!argv) return outputs.some((path) => project.has(path)) ? { folder, outputs } : undefined;
  const cwd = join(project.root, folder);
  const records = readdirSync(cwd).flatMap((name) => (name.endsWith('.tsbuildinfo') ? join(folder, name) : []));
  return {
    folder,
    command: { argv, cwd, env: { PATH: packagePath(folder, project) } },
    outputs: [...outputs, ...records],
  };
}

/** The builds of the packages that hold the changed code, and whose output the tests load. */
export async function findBuilds(code: string[], testFiles: string[], project: Project): Promise<Build[]> {
  const folders = new Set(code.flatMap((path) => project.nearest(path, ['package.json']) ?? []));
  const loaded = loadedBy(testFiles, project);
  const builds = await Promise.all([...folders].map((folder) => buildOf(folder, loaded, project)));
  return builds.filter((build) => build !== undefined);
}
