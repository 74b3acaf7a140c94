import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Serve } from './protocol.js';

type BuildArgv = (args: string[]) => Promise<{ projects?: string[] }>;

interface Jest {
  runCLI(argv: object, projects: string[]): Promise<{ results: { success: boolean } }>;
}

/** Jest gives each test file a fresh registry of modules, and knows a swapped file by its time. */
export function serveJest(fromProject: NodeJS.Require): Serve {
  process.env.NODE_ENV ??= 'test';
  return async ({ argv: [, ...args] }) => {
    const jest: Jest = fromProject('jest');
    const cli = createRequire(fromProject.resolve('jest')).resolve('jest-cli');
    // Before Jest 30, the package's index lacks it.
    const buildArgv: BuildArgv = fromProject(cli).buildArgv ?? fromProject(join(dirname(cli), 'run.js')).buildArgv;
    const argv = await buildArgv([...args, '--runInBand']);
    const { results } = await jest.runCLI(argv, argv.projects ?? [process.cwd()]);
    return { exitCode: results.success ? 0 : 1 };
  };
}
