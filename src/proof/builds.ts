import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../git/git.js';
import { objectOr, stringOr } from '../model/api-shapes.js';
import type { Command } from './process/execute.js';
import { packagePath, readManifest, testCommands } from './runners/javascript.js';
import type { Project } from './runners/runner.js';

/** A package whose tests may reach its code only through built files, which do not follow a swap of the source. */
export interface Build {
  folder: string;
  /** Absent where the package does not say how it is built. */
  command?: Command;
  /** What it writes, from the root. */
  outputs: string[];
}

const OUTPUT_FOLDERS = ['dist', 'build', 'lib', 'out'];
const BUILD_SCRIPTS = ['build', 'compile', 'pretest'];

/** A script of its own, or else what `test` does before its last step, as in `tsc && node --test`. */
function buildArguments(scripts: Record<string, unknown>): string[] | undefined {
  const script = BUILD_SCRIPTS.find((name) => name in scripts);
  if (script) return ['npm', 'run', script];
  const firstSteps = stringOr(scripts.test)?.split('&&').slice(0, -1).join('&&');
  return firstSteps ? ['/bin/sh', '-c', firstSteps] : undefined;
}

async function buildOf(folder: string, testTexts: string[], project: Project): Promise<Build | undefined> {
  const { scripts, main, module, exports, bin } = readManifest(folder, project);
  const users = [JSON.stringify([main, module, exports, bin]), ...testCommands(folder, project), ...testTexts];
  const outputs: string[] = [];
  for (const name of OUTPUT_FOLDERS) {
    const path = join(folder, name);
    const isUsed = users.some((text) => new RegExp(`[/"' ]${name}[/"']`).test(text));
    if (isUsed && (await git(['check-ignore', '--', `./${path}/`], project.root))) outputs.push(path);
  }
  if (outputs.length === 0) return undefined;
  const argv = buildArguments(objectOr(scripts));
  if (!argv) return outputs.some((path) => project.has(path)) ? { folder, outputs } : undefined;
  const cwd = join(project.root, folder);
  const records = readdirSync(cwd).flatMap((name) => (name.endsWith('.tsbuildinfo') ? join(folder, name) : []));
  return {
    folder,
    command: { argv, cwd, env: { PATH: packagePath(folder, project) } },
    outputs: [...outputs, ...records],
  };
}

/** The builds of the packages that hold the changed code. */
export async function findBuilds(code: string[], testFiles: string[], project: Project): Promise<Build[]> {
  const folders = new Set(code.flatMap((path) => project.nearest(path, ['package.json']) ?? []));
  const testTexts = testFiles.map((file) => project.read(file) ?? '');
  const builds = await Promise.all([...folders].map((folder) => buildOf(folder, testTexts, project)));
  return builds.filter((build) => build !== undefined);
}
