import { javascriptFolder, scriptSettings } from './javascript.js';
import type { Runner } from './runner.js';

const CARRIED = /^(?:-c|--config|--env|--testEnvironment|--rootDir)$/;
const ES_MODULES = '--experimental-vm-modules';

export const jest: Runner = {
  name: 'jest',
  folderFor: (file, project) => javascriptFolder('jest', file, project),
  command(batch) {
    const { words, flags, env } = scriptSettings('jest', batch, CARRIED);
    if (words.includes(ES_MODULES)) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${ES_MODULES}`;
    const own = ['--ci', '--json', `--outputFile=${batch.report}`, '--coverage=false', '--bail=0', '--watchman=false'];
    return { argv: ['jest', ...flags, ...own, '--runTestsByPath', ...batch.args], env };
  },
};
