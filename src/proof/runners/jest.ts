import { failures } from '../../languages/javascript/failures.js';
import { javascriptFolder, scriptStart } from './javascript.js';
import { anyText, type Runner } from './runner.js';

const FLAGS = {
  dropped:
    /^(?:-[bfotuw]|--(?:no-)?(?:watch|coverage|collectCoverage|bail|json|outputFile|reporters|ci|only|changed|lastCommit|shard|update|passWithNoTests|test-?[pP]ath-?[pP]attern|testNamePattern|testResultsProcessor|runTestsByPath|max-?[wW]orkers).*)$/,
  takesPath:
    /^(?:-c|--(?:config|env|testEnvironment|rootDir|roots|projects|preset|setupFiles\w*|global\w+|testMatch|testRegex|\w+Patterns|selectProjects))$/,
};

export const jest: Runner = {
  name: 'jest',
  failures,
  folderFor: (file, project) => javascriptFolder('jest', file, project),
  findsNothing: /^No tests found/m,
  launch(batch) {
    const { program, flags, env, script, isWhole } = scriptStart('jest', batch, FLAGS);
    const own = ['--ci', '--json', `--outputFile=${batch.report}`, '--coverage=false', '--bail=0', '--watchman=false'];
    return {
      // Jest's own `--bail` ends the process before it writes the report.
      command: ({ only }) => {
        const names = only ? [`--testNamePattern=${anyText(only.map(({ title }) => title))}`] : [];
        return { argv: [...program, ...flags, ...own, ...names, '--runTestsByPath', ...batch.args], env };
      },
      warm: program.length === 1 ? 'jest' : undefined,
      ownCommand: isWhole ? undefined : script,
    };
  },
};
