import { failures } from '../../languages/javascript/failures.js';
import { anyOfExactly } from '../../text/patterns.js';
import { javascriptFolder, scriptStart } from './javascript.js';
import { anyText, type Runner } from './runner.js';

const FLAGS = {
  dropped: anyOfExactly(
    /^-[bfotuw]$/,
    /^--(?:no-)?(?:coverage|collectCoverage|json|outputFile|reporters|testResultsProcessor)/, // they only report
    /^--(?:no-)?(?:only|changed|lastCommit|shard|test-?[pP]ath-?[pP]attern|testNamePattern|runTestsByPath)/, // they choose tests
    /^--(?:no-)?(?:watch|bail|ci|update|passWithNoTests|max-?[wW]orkers)/, // Proofgate decides these
  ),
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
