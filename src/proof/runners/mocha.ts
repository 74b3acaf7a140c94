import { failures } from '../../languages/javascript/failures.js';
import { javascriptFolder, scriptStart } from './javascript.js';
import { anyText, type Runner } from './runner.js';

const FLAGS = {
  dropped: /^(?:-[bOpRw]|--(?:no-)?(?:reporter|watch|bail|parallel|jobs|spec|recursive|inspect).*)$/,
  takesPath: /^(?:-[rn]|--(?:require|import|loader|config|package|file|ignore|exclude|node-option|env-file))$/,
};
const CHOOSES_BY_NAME = /^(?:-[gfi]|--(?:f?grep|invert))(?:=|$)/;

export const mocha: Runner = {
  name: 'mocha',
  failures,
  folderFor: (file, project) => javascriptFolder('mocha', file, project),
  // One file that does not load would stop them all.
  batchKey: (file, _, isNearby) => (isNearby ? '' : file),
  launch(batch) {
    const { program, flags, env, script } = scriptStart('mocha', batch, FLAGS);
    const own = ['--reporter=json', `--reporter-option=output=${batch.report}`];
    const canChoose = !flags.some((flag) => CHOOSES_BY_NAME.test(flag));
    return {
      command: ({ only, stopsAtFailure }) => {
        const names = only && canChoose ? [`--grep=(?:${anyText(only.map(({ name }) => name))})`] : [];
        return {
          argv: [...program, ...flags, ...own, stopsAtFailure ? '--bail' : '--no-bail', ...names, ...batch.args],
          env,
        };
      },
      // Mocha runs all files in one process, so a test may count on a hook in another file.
      ownCommand: script,
    };
  },
};
