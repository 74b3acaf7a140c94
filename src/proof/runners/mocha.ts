import { javascriptFolder, scriptSettings } from './javascript.js';
import type { Runner } from './runner.js';

const WITH_VALUE = /^(?:-[rtun]|--(?:require|import|loader|config|file|ui|timeout|node-option))$/;
const CARRIED = new RegExp(`${WITH_VALUE.source}|^--(?:exit|delay|check-leaks)$`);

export const mocha: Runner = {
  name: 'mocha',
  folderFor: (file, project) => javascriptFolder('mocha', file, project),
  // One file that does not load would stop them all.
  batchKey: (file) => file,
  command(batch) {
    const { flags, env } = scriptSettings('mocha', batch, CARRIED, WITH_VALUE);
    const own = ['--reporter=json', `--reporter-option=output=${batch.report}`, '--no-bail'];
    return { argv: ['mocha', ...flags, ...own, ...batch.args], env };
  },
};
