import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Serve } from './protocol.js';

/** The parts of the public API of Vitest 3 and later that are used here. */
interface Vitest {
  projects: {
    config: { typecheck: { enabled: boolean }; globalSetup: string[]; isolate: boolean };
    vite: { config: { configFileDependencies: string[] } };
  }[];
  start(filters: string[]): Promise<unknown>;
  invalidateFile?(path: string): void;
  setGlobalTestNamePattern(pattern: string): void;
  resetGlobalTestNamePattern(): void;
  globTestSpecifications(filters: string[]): Promise<unknown[]>;
  runTestSpecifications(specifications: unknown[]): Promise<unknown>;
}

interface VitestNode {
  parseCLI(argv: string[]): { filter: string[]; options: { testNamePattern?: string } };
  createVitest(mode: 'test', options: object): Promise<Vitest>;
}

/** These hold code outside Vite's graph of modules, where a swap would go unseen. */
const keepsOldCode = ({ projects }: Vitest): boolean =>
  projects.some(({ config }) => config.typecheck.enabled || config.globalSetup.length > 0 || !config.isolate);

async function load(fromProject: NodeJS.Require): Promise<VitestNode> {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' });
  return import(pathToFileURL(join(dirname(fromProject.resolve('vitest/package.json')), 'dist/node.js')).href);
}

/** Vite keeps what it has transformed, so only the swapped files are read again. */
export function serveVitest(fromProject: NodeJS.Require): Serve {
  let vitest: Vitest | undefined;
  return async ({ argv, swapped }) => {
    const { parseCLI, createVitest } = await load(fromProject);
    const { filter, options } = parseCLI(argv);
    const { testNamePattern, ...lasting } = options;
    const isFirst = vitest === undefined;
    vitest ??= await createVitest('test', { ...lasting, bail: 0, watch: false });
    const settings = vitest.projects.flatMap(({ vite }) => vite.config.configFileDependencies);
    if (!vitest.invalidateFile || keepsOldCode(vitest) || swapped.some((path) => settings.includes(path))) return {};
    for (const path of swapped) vitest.invalidateFile(path);
    if (testNamePattern) vitest.setGlobalTestNamePattern(testNamePattern);
    else vitest.resetGlobalTestNamePattern();
    process.exitCode = 0;
    if (isFirst) await vitest.start(filter);
    else await vitest.runTestSpecifications(await vitest.globTestSpecifications(filter));
    return { exitCode: Number(process.exitCode) };
  };
}
