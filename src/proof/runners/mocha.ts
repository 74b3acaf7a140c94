import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failures } from '../../languages/javascript/failures.js';
import { foldersAbove } from '../checkout/file-state.js';
import { javascriptFolder, readManifest, scriptStart } from './javascript.js';
import { anyText, type Batch, type Runner } from './runner.js';

const FLAGS = {
  dropped: /^(?:-[bOpRw]|--(?:no-)?(?:reporter|watch|bail|parallel|jobs|spec|recursive|inspect).*)$/,
  takesPath: /^(?:-[rn]|--(?:require|import|loader|config|package|file|ignore|exclude|node-option|env-file))$/,
};
const CHOOSES_BY_NAME = /^(?:-[gfi]|--(?:f?grep|invert))(?:=|$)/;

/** A reporter that writes the parts of Mocha's JSON report that are read. */
const reporterFor = (report: string): string => `module.exports = function (runner) {
  const lists = { passes: [], failures: [], pending: [] };
  const keepIn = (list) => (test, { message, stack } = {}) =>
    list.push({ title: test.title, fullTitle: test.fullTitle(), file: test.file, err: { message, stack } });
  runner.on('pass', keepIn(lists.passes)).on('fail', keepIn(lists.failures)).on('pending', keepIn(lists.pending));
  runner.once('end', () => {
    const text = JSON.stringify({ stats: { passes: lists.passes.length }, ...lists });
    require('fs').writeFileSync(${JSON.stringify(report)}, text);
  });
};
`;

/** Before 9.1, Mocha can only print its JSON report, among whatever the tests print. */
function reporterFlags({ folder, project, report }: Batch): string[] {
  const version = foldersAbove(join(folder, 'package.json'))
    .map((above) => readManifest(join(above, 'node_modules/mocha'), project).version)
    .find(Boolean);
  if (!/^(?:[0-8]|9\.0)\./.test(String(version))) return ['--reporter=json', `--reporter-option=output=${report}`];
  const reporter = `${report}.reporter.cjs`;
  writeFileSync(reporter, reporterFor(report));
  return [`--reporter=${reporter}`];
}

export const mocha: Runner = {
  name: 'mocha',
  failures,
  folderFor: (file, project) => javascriptFolder('mocha', file, project),
  // One file that does not load would stop them all.
  batchKey: (file, _, isNearby) => (isNearby ? '' : file),
  launch(batch) {
    const { program, flags, env, script } = scriptStart('mocha', batch, FLAGS);
    const own = reporterFlags(batch);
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
