import { failures } from '../../languages/javascript/failures.js';
import { javascriptFolder, scriptStart } from './javascript.js';
import { carriedFlags } from './package-scripts.js';
import { anyText, type Runner } from './runner.js';

const FLAGS = {
  dropped: /^--(?:watch|inspect|test(?!-(?:timeout|force-exit|skip-pattern|global-setup))|experimental-test-coverage)/,
  takesPath:
    /^(?:-[rC]|--(?:require|import|(?:experimental-)?loader|conditions|env-file.*|test-(?:timeout|skip-pattern|global-setup)|tsconfig))$/,
};
/** Borp's other flags are its own, and unknown to Node. */
const BORP_FLAGS = { ...FLAGS, dropped: /^(?!--expose-gc$)/ };

export const nodeTest: Runner = {
  name: 'node:test',
  failures,
  folderFor: (file, project) => javascriptFolder('node', file, project),
  batchKey: (file) => file,
  outsideErrors: /^(?:# (?:Error|Warning): |\w*Error\b)/m,
  launch(batch) {
    const { calls, env, script, isWhole } = scriptStart('node', batch, FLAGS);
    const [words = []] = calls;
    const start = words.findIndex((word) => /^(?:node|tsx|borp)$/.test(word));
    // Node takes its flags on both sides of `--test`, and any other word for a test file.
    const flags = carriedFlags(words.slice(start + 1), words[start] === 'borp' ? BORP_FLAGS : FLAGS, () => true);
    // TAP, because the JUnit reporter drops the failure of a test that has subtests.
    // It is printed too, since an error after a test's end is only a comment in it.
    const own = [batch.report, 'stdout'].flatMap((to) => ['--test-reporter=tap', `--test-reporter-destination=${to}`]);
    return {
      command: ({ only }) => {
        // A subtest runs only if the tests around it match too.
        const names = only
          ? [`--test-name-pattern=^(?:${anyText(only.flatMap(({ name }) => name.split(' › ')))})$`]
          : [];
        // No `--test`: it reads a file's name as a glob, and counts a file without tests as one that passes.
        return { argv: [words[start] === 'tsx' ? 'tsx' : 'node', ...flags, ...own, ...names, ...batch.args], env };
      },
      // TAP names the file only of a test that failed.
      locate: () => batch.files[0],
      ownCommand: isWhole && start === 0 ? undefined : script,
    };
  },
};
