import { createRequire } from 'node:module';
import type { Serve } from './protocol.js';

interface JestCli {
  buildArgv?(args: string[]): Promise<{ projects?: string[] }>;
}

interface Jest {
  runCLI(argv: object, projects: string[]): Promise<{ results: { success: boolean } }>;
}

/** Jest gives each test file a fresh registry of modules, and knows a swapped file by its time. */
export function serveJest(fromProject: NodeJS.Require): Serve {
  process.env.NODE_ENV ??= 'test';
  return async ({ argv: [, ...args] }) => {
    const jest: Jest = fromProject('jest');
    const { buildArgv }: JestCli = createRequire(fromProject.resolve('jest'))('jest-cli');
    if (!buildArgv) return {};
    const argv = await buildArgv([...args, '--runInBand']);
    const { results } = await jest.runCLI(argv, argv.projects ?? [process.cwd()]);
    return { exitCode: results.success ? 0 : 1 };
  };
}
