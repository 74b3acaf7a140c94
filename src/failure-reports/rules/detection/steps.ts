import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { checkOf } from '../calls/checks.js';
import { doesProjectWork, programsOf } from '../calls/commands.js';
import type { Failure, Success } from '../events.js';

/** One program that a command line runs, with its arguments. */
export interface Step {
  /** As it was typed, without pipes and redirections, and after the `cd` that led to it. */
  text: string;
  program: string;
  /** It ran, and nothing after it could hide that it failed. */
  showsResult: boolean;
}

const QUOTED = /"[^"]*"|'[^']*'/g;
const SEPARATOR = /&&|\|\||[;\n]|$/g;
const REDIRECTION = / ?(?:\d|&)?>>?(?:&\d| ?\S+)/g;
/**
 * A `cd` into a subfolder. One with an absolute path is ignored, since it leads to the same project in another
 * worktree.
 */
const INTO_SUBFOLDER = /^cd (?:\.\/)?(\w\S*?)\/?$/;
const KEEPS_THE_OUTPUT = wording(/^ ?(?:head|tail|tee|cat)\b/, 'tee test.log');
/**
 * Filters that may cut off a failure. They are harmless after a compiler or linter, whose output starts with its
 * errors.
 */
const CUTS_THE_OUTPUT = wording(/^ ?(?:head\b|tail -(?:n ?)?[1-3] ?$)/, 'tail -1');
const SILENCED = anyWordingExactly(
  { pattern: /(?<!2)> ?[^&\s]/, example: 'npm test > test.log' },
  { pattern: /2> ?\/dev\/null/, example: 'npm test 2>/dev/null' },
  { pattern: /&$/, example: 'npm start &' },
);

/** The parts of a command line, each with the separator that ends it. */
function partsOf(command: string): { stages: string[]; separator: string }[] {
  const masked = command.replace(QUOTED, (text) => '_'.repeat(text.length));
  let from = 0;
  return [...masked.matchAll(SEPARATOR)].map(({ index, 0: separator }) => {
    const stages = masked
      .slice(from, index)
      .split('|')
      .map(({ length }) => {
        from += length + 1;
        return command.slice(from - length - 1, from - 1);
      });
    from = index + separator.length;
    return { stages, separator };
  });
}

/** The steps of a command line that do some work in the project. */
export function stepsOf(command: string): Step[] {
  const parts = partsOf(command.replace(/\\\n|[ \t]+/g, ' '));
  let folder: string | undefined;
  return parts.flatMap(({ stages: [first = '', ...filters], separator }, at) => {
    const typed = first.trim();
    if (typed.startsWith('cd ')) folder = INTO_SUBFOLDER.exec(typed)?.[1];
    const [program] = programsOf(typed);
    if (!program || !doesProjectWork(program) || typed.endsWith('…')) return [];
    const keepsExitCode =
      filters.length === 0 && !typed.endsWith('&') && parts.slice(at, -1).every((part) => part.separator === '&&');
    const check = checkOf(program);
    const isCut = check !== 'build' && check !== 'lint' && filters.some((filter) => CUTS_THE_OUTPUT.test(filter));
    const keepsOutput =
      separator !== '||' && !SILENCED.test(typed) && !isCut && filters.every((filter) => KEEPS_THE_OUTPUT.test(filter));
    const mayBeSkipped = parts[at - 1]?.separator === '||';
    const text = (folder ? `cd ${folder} && ` : '') + typed.replace(REDIRECTION, '');
    return { text, program, showsResult: !mayBeSkipped && (keepsExitCode || keepsOutput) };
  });
}

/** The step that is to blame for a failure, or the name of the tool that failed. */
export function failedStep({ command, program }: Failure): string | undefined {
  return command === undefined ? program : stepsOf(command).find((step) => step.program === program)?.text;
}

/** The steps that were seen to pass, or the name of the tool that answered. */
export function passedSteps({ command, program, testsPassed }: Success): string[] {
  if (command === undefined) return program.startsWith('mcp__') ? [program] : [];
  return stepsOf(command)
    .filter((step) => step.showsResult || (testsPassed && checkOf(step.program) === 'test'))
    .map(({ text }) => text);
}

const TIME_LIMIT = wording(/(?<=^|&& )(?:time|g?timeout \d+\w?) /, 'timeout 60 npm test');
/** These change how much is printed or how soon a run gives up, and not what is run. */
const CHANGES_NOTHING = wording(
  / (?:-[vqxs]+|--(?:verbose|quiet|silent|no-colou?r|bail|tb=\w+|reporter=\w+)|-count=1|--)(?= |$)/g,
  'pytest -q',
);
/** Other ways to type the same command. */
const SPELT_OUT = anyWordingExactly(
  { pattern: /(?<=\b(?:npm|pnpm|yarn) )run (?=test(?: |$))/, example: 'npm run test' },
  { pattern: /\bpython[\d.]* -m (?=pytest\b)/, example: 'python3 -m pytest' },
);
/** Go's `./...`. Without it, only the package of one folder is run. */
const EVERY_PACKAGE = / \.\/\.\.\.(?= |$)/;
const PICKS_TESTS = anyWordingExactly(
  { pattern: / (?:-[kt]|-run|--grep)[ =](?:"[^"]*"|'[^']*'|\S+)/g, example: 'pytest -k total' },
  { pattern: / (?!-)\S*(?:\/|::|\.\w)\S*/g, example: 'pytest tests/test_cart.py' },
);

/** Whether a step that passed did all that the failed one did. A whole suite covers one of its tests, but not the reverse. */
export function covers(passed: string, failed: string, { check, missing }: Failure): boolean {
  if (EVERY_PACKAGE.test(failed) && !EVERY_PACKAGE.test(passed)) return false;
  const plain = (step: string): string => {
    const bare = step.replace(CHANGES_NOTHING, '').replace(EVERY_PACKAGE, '');
    // Where a program was absent, it may have been `timeout` or `python` itself.
    return missing ? bare : bare.replace(TIME_LIMIT, '').replace(SPELT_OUT, '');
  };
  if (plain(passed) === plain(failed)) return true;
  const rest = plain(failed).slice(plain(passed).length);
  return (
    check === 'test' && !missing && plain(failed).startsWith(plain(passed)) && rest.replace(PICKS_TESTS, '') === ''
  );
}
