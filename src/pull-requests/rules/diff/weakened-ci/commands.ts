import { wordSet } from '../../../../text/patterns.js';
import { phrases, wording } from '../../../../text/wordings.js';
import { withoutComment } from './setting-lines.js';

export type CheckKind = 'test' | 'lint';

const TEST_RUNNERS =
  'pytest tox nox jest vitest mocha ava karma jasmine cypress phpunit pest rspec ctest nextest gotestsum ginkgo bats';
const LINTERS = [
  'eslint oxlint biome stylelint tsc ruff flake8 pylint mypy pyright bandit clippy staticcheck govulncheck rubocop',
  'phpstan psalm phpcs credo dialyzer checkstyle ktlint detekt swiftlint shellcheck actionlint semgrep pre-commit',
];
const PROGRAMS = wordSet(TEST_RUNNERS, ...LINTERS);
const TEST_WORDS = wordSet('test tests unittest unittests spec specs e2e verify coverage', TEST_RUNNERS);
const LINT_WORDS = wordSet('lint check checks typecheck vet audit analyze analyse', ...LINTERS);
/** Programs that prepare, tidy up or report. That they fail seldom says anything about the change. */
const CHORES = wordSet(
  'echo printf true : exit cd rm rmdir mv cp mkdir ln chmod chown touch cat ls find grep sed awk head tail tee tar zip unzip',
  'kill pkill killall export set unset source test [ [[ if elif for while case sleep which command type curl wget git gh',
  'apt apt-get brew choco df du free diff jq sort wc read local return umount systemctl service ccache sccache codecov',
);
const TIDIES_UP = phrases(
  {
    pattern: /^(?:docker|podman|kubectl|helm)(?:[ -]compose)? (?!(?:.* )?(?:run|exec|build|--exit-code-from) )/,
    example: 'docker rm test-db',
  },
  { pattern: /^\S+ (?:run )?clean[\w:-]*$/, example: 'make clean-tests' },
  { pattern: /^(?:\S+ ){1,3}(?:uninstall|download|upload|stop|prune|--version)(?: |$)/, example: 'pytest --version' },
  { pattern: /--(?:fix|write)\b/, example: 'eslint --fix .' },
);
/** These name tools without running them. */
const INSTALLS = wording(/^(?!\S*(?:mvn|gradle))(?:\S+ ){1,3}(?:install|add|publish)(?: |$)/, 'pip install pytest');
const COMPARES_TREE = wording(/^git diff\b.*--(?:exit-code|check)/, 'git diff --exit-code');
const COMMAND_KEY = wording(
  /^(?:- )?(?:(?:run|script|command|commands|cmd|sh|bash|entry) ?[:=] ?|"[\w:.-]+": ?(?=")|sh (?=['"]))/,
  '- run: npm test',
);
const OTHER_KEY = /^(?:- )?["']?[\w./-]+["']? ?(?::(?: |$)|[:?+]?= )/;
const WRAPPERS = wording(/^(?:[@"'(-]+ ?|(?:sudo|time|exec|xvfb-run|then|do) |\w+=\S* )+/, 'sudo CI=1 npm test');
const CHECKING_ACTION = wording(
  /^(?:- )?uses: ?\S*?(?:(lint|codeql-action\/analyze|ruff|clippy|shellcheck|pre-commit)|tests?\b(?!-re|-summ))/,
  '- uses: golangci/golangci-lint-action@v6',
);

/** The commands on a line of a workflow, a Makefile, a script or a package's `scripts`. */
function commandsOn(line: string): string[] {
  const text = withoutComment(line);
  if (!COMMAND_KEY.test(text) && OTHER_KEY.test(text)) return [];
  return text
    .replace(COMMAND_KEY, '')
    .replace(/\$\{\{[^}]*\}\}/g, 'x')
    .split(/&&|\|\|?|;/)
    .map((command) =>
      command
        .trim()
        .replace(WRAPPERS, '')
        .replace(/["',]+$/, ''),
    )
    .filter(Boolean);
}

function isChore(command: string): boolean {
  return (CHORES.has(command.split(' ')[0] ?? '') && !COMPARES_TREE.test(command)) || TIDIES_UP.test(command);
}

function kindOf(command: string): CheckKind | undefined {
  if (isChore(command) || INSTALLS.test(command)) return undefined;
  const [program = '', ...args] = command.replace(/ (?:-x|--exclude-task) \S+/g, '').split(/\s+/);
  // A lone word is more often an item of a list than a command.
  if (args.length === 0 && !/^\.?\/|\/.*\.\w+$|bin\//.test(program) && !PROGRAMS.has(program)) return undefined;
  const isScript = (arg: string): boolean => /\.(?:sh|py|[cm]?js|ps1)$/.test(arg);
  const names = [program, ...args.filter((arg) => arg === '--check' || isScript(arg) || !/^-|[/=]/.test(arg))];
  const words = names.flatMap((name) => {
    const last = name.slice(name.lastIndexOf('/') + 1);
    return [last, ...last.split(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/)].map((word) => word.toLowerCase());
  });
  if (words.some((word) => TEST_WORDS.has(word))) return 'test';
  return words.some((word) => LINT_WORDS.has(word)) ? 'lint' : undefined;
}

/** Whether a line runs tests or a linter. */
export function checkOn(line: string): CheckKind | undefined {
  const action = CHECKING_ACTION.exec(withoutComment(line));
  if (action) return action[1] ? 'lint' : 'test';
  return commandsOn(line).map(kindOf).find(Boolean);
}

/** Whether a line runs anything that could be a check, under whatever name. */
export const doesWork = (line: string): boolean =>
  commandsOn(line).some((command) => /\w/.test(command) && !isChore(command));
