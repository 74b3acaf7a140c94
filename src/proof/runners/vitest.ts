import { join } from 'node:path';
import { javascriptFolder, scriptSettings } from './javascript.js';
import type { Runner } from './runner.js';

const WITH_VALUE = /^(?:-c|--config|--environment|--pool|--mode)$/;
const CARRIED = new RegExp(`${WITH_VALUE.source}|^--(?:globals|dom)$`);

export const vitest: Runner = {
  name: 'vitest',
  folderFor: (file, project) => javascriptFolder('vitest', file, project),
  command(batch) {
    const { flags, env } = scriptSettings('vitest', batch, CARRIED, WITH_VALUE);
    const own = ['--reporter=json', `--outputFile=${batch.report}`, '--coverage.enabled=false', '--bail=0'];
    // Vitest takes a relative path for a filter, which other files can match too.
    const files = batch.files.map((file) => join(batch.project.root, file));
    return { argv: ['vitest', 'run', ...flags, ...own, ...files], env };
  },
};
