import { javascriptFolder, scriptSettings } from './javascript.js';
import type { Runner } from './runner.js';

const WITH_VALUE = /^(?:-[rC]|--(?:require|import|(?:experimental-)?loader|conditions|env-file|test-timeout))$/;
const CARRIED = new RegExp(`${WITH_VALUE.source}|^--(?:expose-gc|test-force-exit|experimental-(?!test-coverage).*)$`);

export const nodeTest: Runner = {
  name: 'node:test',
  folderFor: (file, project) => javascriptFolder('node', file, project),
  batchKey: (file) => file,
  command(batch) {
    const { words, flags, env } = scriptSettings('node', batch, CARRIED, WITH_VALUE);
    const program = words.some((word, at) => word === 'tsx' && !words[at - 1]?.startsWith('-')) ? 'tsx' : 'node';
    // TAP, because the JUnit reporter drops the failure of a test that has subtests.
    const own = ['--test-reporter=tap', `--test-reporter-destination=${batch.report}`];
    // No `--test`: it reads a file's name as a glob, and counts a file without tests as one that passes.
    return { argv: [program, ...flags, ...own, ...batch.args], env };
  },
};
