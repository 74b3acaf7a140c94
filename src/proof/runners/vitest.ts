import { join } from 'node:path';
import { failures } from '../../languages/javascript/failures.js';
import { testFiles } from '../../languages/javascript/test-files.js';
import { javascriptFolder, scriptStart } from './javascript.js';
import { anyText, type Runner } from './runner.js';

const FLAGS = {
  dropped:
    /^(?:-[wut]|--(?:no-)?(?:run|watch|ui|open|update|reporter|outputFile|coverage|bail|changed|shard|silent|project|passWithNoTests|testNamePattern)\b.*)$/,
  takesPath: /^(?:-[cr]|--(?:config|root|dir|exclude|workspace|environment|mode|typecheck\.tsconfig))$/,
};
const ASSERTS_TYPES = /expectTypeOf|assertType|@ts-expect-error/;

/** A script may start Vitest once for each project. One start without the flag runs them all. */
function projectFlags(calls: string[][]): string[] {
  const named = calls.map((words) =>
    words.flatMap((word, at) =>
      word === '--project' ? `--project=${words[at + 1]}` : word.startsWith('--project=') ? word : [],
    ),
  );
  return named.every((flags) => flags.length > 0) ? named.flat() : [];
}

export const vitest: Runner = {
  name: 'vitest',
  failures,
  folderFor: (file, project) => javascriptFolder('vitest', file, project),
  findsNothing: /^No test files found/m,
  outsideErrors: /Unhandled Errors?|Typecheck Error/,
  launch(batch) {
    const { program, env, calls, script, isWhole, ...start } = scriptStart('vitest', batch, FLAGS);
    // A check of types takes many seconds in each run, and only a test of types can tell anything by it.
    const testsTypes = batch.files.some(
      (file) => testFiles.typeTests?.test(file) || ASSERTS_TYPES.test(batch.project.read(file) ?? ''),
    );
    const flags = start.flags.filter((flag) => testsTypes || !/^--typecheck(?:\.enabled)?(?:=true)?$/.test(flag));
    // Errors outside a test are only printed, and only by a reporter for people.
    const own = ['--reporter=json', '--reporter=dot', `--outputFile.json=${batch.report}`, '--coverage.enabled=false'];
    // Vitest takes a relative path for a filter, which other files can match too.
    const files = batch.files.map((file) => join(batch.project.root, file));
    return {
      command: ({ only, stopsAtFailure }) => {
        const names = only ? [`--testNamePattern=${anyText(only.map(({ title }) => title))}`] : [];
        const all = [...flags, ...projectFlags(calls), ...own, `--bail=${stopsAtFailure ? 1 : 0}`, ...names];
        return { argv: [...program, 'run', ...files, ...all], env };
      },
      warm: program.length === 1 ? 'vitest' : undefined,
      ownCommand: isWhole ? undefined : script,
    };
  },
};
