import type { Check } from '../events.js';

const HEREDOC = /(?<!<)<<-?[ \t]{0,8}(?:(["'])([^"'\n]{1,80})\1|\\?([A-Za-z_][\w.-]{0,80}))/g;
const QUOTED = /"(?:[^"\\]|\\[\s\S])*"?|'[^']*'?/g;
const LONGEST_QUOTE = 120;
const WRITES_TEXT = /\b(?:echo|printf)\b[^\n]{0,2000}(?:[^\d&]>|\|\s*tee\b)|<<</;

export function withoutHeredocs(command: string): string {
  const kept: string[] = [];
  let terminators: string[] = [];
  for (const line of command.split(/\r?\n/)) {
    if (terminators.length === 0) {
      terminators = [...line.matchAll(HEREDOC)].map(([, , quoted, bare]) => quoted ?? bare ?? '').reverse();
      kept.push(line.replace(HEREDOC, '<<…'));
    } else if (line.trim().replace(/[)"']{1,4}$/, '') === terminators.at(-1)) {
      kept.push(line.trim().slice(terminators.pop()?.length));
    }
  }
  return kept.join('\n').trim();
}

/** Empties the strings that carry text rather than a setting: long ones, and what is echoed into a file. */
export function withoutLongStrings(command: string): string {
  const longest = WRITES_TEXT.test(command) ? 0 : LONGEST_QUOTE;
  return command.replace(QUOTED, (text) =>
    text.length > longest || text.includes('\n') ? `${text[0]}…${text[0]}` : text,
  );
}

const PREFIX =
  /^(?:[({!]|(?:\w+=\S*|sudo|time|env|exec|command|nice|do|then|if|timeout \d+\w?|npx(?: -y| --yes)?|bunx|uvx|(?:uv|poetry|pipenv|pdm|hatch) run|(?:bundle|pnpm|npm|mise) exec(?: --)?|python[\d.]* -m)(?: |$)| )+/;
const SETUP = /^(?:cd|export|set|unset|source|\.|echo|printf|pwd|sleep|true|pushd|popd|done|fi|#.*|[)}]*)$/;
const TAKES_VERB =
  /^(?:npm|pnpm|yarn|bun|deno|make|just|task|mise|rake|nx|turbo|cargo|go|git|gh|docker|kubectl|terraform|mix|dotnet|swift|zig|flutter|dart|bazel|sbt|gradlew?|mvnw?|composer|pip3?|uv|poetry|brew|node|python[\d.]*|ruby|bash|sh|tsx)$/;
const TAKES_VALUE = /^(?:-C|--prefix|--filter|-F|--workspace|-w|--cwd|--dir|-pl)$/;

const baseName = (path: string): string => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

function programOf(step: string): string {
  const [first = '', ...rest] = step.replace(PREFIX, '').split(' ');
  const name = baseName(first);
  if (!TAKES_VERB.test(name)) return name;
  const words = rest.filter((word, at) => /^[\w./]/.test(word) && !TAKES_VALUE.test(rest[at - 1] ?? ''));
  const verbs = words
    .slice(0, /^(?:run|pr|compose|clean)$/.test(words[0] ?? '') ? 2 : 1)
    .filter((word) => !/[<>]/.test(word));
  return [name, ...verbs.map(baseName), ...(rest.includes('--test') ? ['--test'] : [])].join(' ').trim();
}

/** The first stage of a pipeline, unless that only feeds text to the second. */
function workingStage(step: string): string {
  const [first = '', second = first] = step.split('|');
  return /^ ?(?:echo|printf) /.test(first) ? second : first;
}

/** The programs that a command runs, such as `npm run lint`, without those that only prepare or filter. */
export function programsOf(command: string): string[] {
  return command
    .replace(QUOTED, (text) => (/^.[\w./:-]+.$/.test(text) ? text.slice(1, -1) : '""'))
    .replace(/\\\n|[ \t]+/g, ' ')
    .split(/&&|\|\||[;\n]/)
    .map((step) => programOf(workingStage(step).slice(0, 500).trim()))
    .filter((program) => !SETUP.test(program));
}

const RUNNER =
  /^(?:npm|pnpm|yarn|bun|deno|make|just|task|mise|rake|nx|turbo|cargo|go|mix|dotnet|swift|zig|flutter|dart|bazel|sbt|gradlew?|mvnw?|composer) (?:run |clean )?/;
const CHECKS: [Check, tools: RegExp, targets: RegExp][] = [
  [
    'test',
    /^(?:pytest|unittest|jest|vitest|mocha|ava|karma|playwright|cypress|rspec|phpunit|pest|bats|ctest|gotestsum|ginkgo|node .*--test|python[\d.]* test_\w+\.py)$/,
    /(?:^|[:_-])(?:tests?|t|nextest|spec|e2e|coverage)(?:$|[:_A-Z-])/,
  ],
  [
    'lint',
    /^(?:eslint|biome|oxlint|prettier|stylelint|knip|ruff|flake8|pylint|black|isort|golangci-lint|staticcheck|gofmt|rubocop|shellcheck|actionlint|markdownlint|swiftlint|ktlint|phpstan|pre-commit)$/,
    /lint|clippy|vet|credo|fmt|format|analyze|dialyzer/i,
  ],
  [
    'build',
    /^(?:tsc|tsgo|vue-tsc|svelte-check|mypy|pyright|rustc|gcc|g\+\+|cc|clang(?:\+\+)?|javac|kotlinc|swiftc|xcodebuild|cmake|ninja|make|webpack|esbuild)$/,
    /build|compile|type-?check|types|assemble|^package$/i,
  ],
  ['all', /^(?:tox|nox)$/, /^(?:check|ci$|verify|validate|precommit|quality)/],
];

/** What a program checks, if it is a known linter, compiler or test runner, or a task named after one. */
export function checkOf(program: string): Check | undefined {
  if (program === 'npm ci') return undefined;
  if (/^(?:go|cargo|dotnet|swift) run\b/.test(program)) return 'other';
  const target = RUNNER.test(program) ? program.replace(RUNNER, '') : undefined;
  return CHECKS.find(([, tools, targets]) => tools.test(target ?? program) || (target && targets.test(target)))?.[0];
}

/** What compilers, linters, test runners and git's hooks print, whatever script ran them. */
const DIAGNOSTICS =
  /^\S{1,300}\.\w{1,6}[:(]\d+[:,]\d|^ {0,8}(?:--- FAIL|FAIL(?:ED)?\s|error(?:\[E| TS)\d)|\b\d+ (?:failed|failing|failures?|problems?)\b|husky|lefthook|pre-(?:commit|push)|lint-staged|hook id/m;

/** The program to blame for a command's failure. In `go build && ./deploy.sh`, the output tells which it was. */
export function blame(programs: string[], output: string): { program?: string; check?: Check } {
  const checker = programs.findLast(checkOf);
  const last =
    programs.findLast((program) => !/^(?:cat|tail|head|ls|rm|git (?:status|diff))$/.test(program)) ?? programs.at(-1);
  if (!last || (checker !== last && !DIAGNOSTICS.test(output))) return { program: last };
  return checker ? { program: checker, check: checkOf(checker) } : { program: last, check: 'other' };
}

const EDITS =
  /\b(?:sed|perl) -\w*i|\bapply_patch\b|\bgit (?:apply|checkout|restore|stash|merge|rebase)\b|\b(?:cat|echo|printf)\b[^\n|;&]{0,500}(?<!\d)>>? *(?![ >&]|\/dev\/|\/tmp\/)|--(?:fix|write)\b|<<…/;

/** Whether a command that succeeded is likely to have changed the project's files. */
export function editsFiles(command: string): boolean {
  return EDITS.test(command);
}

const PRINTS_FILE = /(?:^|&&|[;\n])[ \t]{0,8}(?:cat|head|tail) [^|;&<>\n]{1,300}(?:$|&&|[;\n])/;

export function printsFile(command: string): boolean {
  return PRINTS_FILE.test(command);
}
