import { baseName } from '../../../text/paths.js';
import { wordSet } from '../../../text/patterns.js';
import { anyWordingExactly, wording, wordingTable } from '../../../text/wordings.js';

const HEREDOC = /(?<!<)<<-?[ \t]{0,8}(?:(["'])([^"'\n]{1,80})\1|\\?([A-Za-z_][\w.-]{0,80}))/g;
const QUOTED = /"(?:[^"\\]|\\[\s\S])*"?|'[^']*'?/g;
const LONGEST_QUOTE = 120;
const WRITES_TEXT = anyWordingExactly(
  { pattern: /\b(?:echo|printf)\b[^\n]{0,2000}(?:[^\d&]>|\|\s*tee\b)/, example: 'echo "a" > notes.md' },
  { pattern: /<<</, example: 'wc -l <<< "a"' },
);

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

/** Empties quoted strings that may hold the contents of a file: long ones, and those that are echoed into a file. */
export function withoutLongStrings(command: string): string {
  const longest = WRITES_TEXT.test(command) ? 0 : LONGEST_QUOTE;
  return command.replace(QUOTED, (text) =>
    text.length > longest || text.includes('\n') ? `${text[0]}…${text[0]}` : text,
  );
}

/** Wrappers and settings that may stand before the program that does the work. */
const LAUNCHERS = wordingTable(
  { pattern: /\w+=\S*/, example: 'CI=1' },
  { pattern: /\$\w+ =/, example: '$result =' }, // PowerShell
  { pattern: /&/, example: '&' },
  {
    pattern: /(?:sudo|corepack|time|env(?: -u \w+)*|exec|command|nice|do|then|else|if|timeout \d+\w?|xvfb-run(?: -a)?)/,
    example: 'timeout 60',
  },
  { pattern: /\S+ (?:run|exec|x)(?: -\S+(?: [^\s-]\S*)?){0,4} --/, example: 'vars run --config ci --' },
  { pattern: /(?:npx|bunx|uvx|pnpm dlx)(?: -\S+)*/, example: 'npx -y' },
  {
    pattern:
      /(?:uv|poetry|pipenv|pdm|hatch) run(?: --(?:extra|group|with|python|project|directory|package) \S+| -\S+)*/,
    example: 'uv run',
  },
  { pattern: /(?:bundle|npm|mise|pnpm(?: (?:--filter|-F|-C|--dir) \S+)?) exec(?: --)?/, example: 'bundle exec' },
  { pattern: /python[\d.]* -m/, example: 'python3 -m' },
  { pattern: /[\w-]+(?= (?:git|gh) [a-z])/, example: 'wrap git status' },
);
const LAUNCHER = LAUNCHERS.map(({ pattern }) => pattern.source).join('|');
const PREFIX = new RegExp(`^(?:[({!]|(?:${LAUNCHER})(?: |$)| )+`);
const SETUP =
  /^(?:cd|export|set|unset|source|\.|echo|printf|pwd|sleep|true|pushd|popd|done|fi|exit|""|\$.*|#.*|[)}]*)$/;
const TAKES_VALUE = /^(?:-C|--prefix|--filter|-F|--workspace|-w|--cwd|--dir|-pl)$/;

/** Programs that run a project's tasks by name. */
export const TASK_RUNNERS = wordSet(
  'npm pnpm yarn bun deno make just task mise rake nx turbo cargo go mix dotnet swift zig flutter dart',
  'bazel sbt gradle gradlew mvn mvnw composer rails',
);
const TAKE_A_VERB = wordSet('git gh docker kubectl terraform pip pip3 uv poetry brew node ruby bash sh tsx');
/** General utilities. Their errors are about what the agent typed, or are part of a file that they print. */
const UTILITIES = wordSet(
  'cat head tail less nl sed awk cut sort uniq wc tr tee xargs jq yq diff cmp file stat du df ls tree find fd',
  'grep egrep fgrep rg which type ps pgrep pkill kill lsof cp mv rm mkdir touch chmod ln tar unzip open date',
  'for while [ [[ test -v curl wget ssh scp git gh tmux aws gcloud az kubectl mcp-cli',
);

const CMDLET = /^[A-Z][a-z]+-[A-Z][A-Za-z]+$/;

export const isUtility = (program: string): boolean =>
  UTILITIES.has(program.split(' ', 1)[0] ?? '') || CMDLET.test(program);

/**
 * Whether a program depends on the project. Some git commands do: they run its hooks, or fetch its submodules and large
 * files.
 */
export const doesProjectWork = (program: string): boolean =>
  !isUtility(program) || /^git (?:commit|push|submodule|lfs)/.test(program);

function programOf(step: string): string {
  const [first = '', ...rest] = step.replace(PREFIX, '').split(' ');
  const name = baseName(first).replace(/(?<=\w)@[\w.]+$/, '');
  // A project's own `scripts/test` is not the shell's `test`.
  if (UTILITIES.has(name) && /^[.\w].*\//.test(first)) return first;
  if (!TASK_RUNNERS.has(name) && !TAKE_A_VERB.has(name) && !/^python[\d.]*$/.test(name)) return name;
  const words = rest.filter((word, at) => /^(?:[\w./]|\$.*\/)/.test(word) && !TAKES_VALUE.test(rest[at - 1] ?? ''));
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

/** Whether a step can fail and the command still exit with 0, as behind `| tail` or before `|| true`. */
export const hidesExitCode = (command: string): boolean => /[|;\n]/.test(command.replace(QUOTED, ''));

const OWN_SCRIPT = anyWordingExactly(
  {
    pattern: /\b(?:python[\d.]*|node|bun|deno|ruby|perl|php|tsx) (?:\S+ ){0,3}(?:-[cep]? |--eval |<<)/,
    example: 'node -e "1"',
  },
  { pattern: /\b(?:psql|mysql|sqlite3|duckdb) [^\n|;&]{0,200}(?:["']|<<)/, example: 'psql -c "select 1"' },
  { pattern: /\b(?:python[\d.]*|node|bun|tsx|(?:ba)?sh|run) \/(?:private\/)?tmp\//, example: 'node /tmp/try.js' },
  // With a file's name, tsc ignores the project's settings.
  { pattern: /\btsc (?:[^\s|;&]+ ){0,20}\S{1,200}\.tsx?\b/, example: 'tsc --noEmit src/a.ts' },
  {
    pattern: /(?:^|&& |\b(?:python3?|node|(?:ba)?sh) )"?(?:~|\$HOME)\/(?!\S{0,200}worktrees\/)/,
    example: 'bash ~/bin/review.sh',
  },
  // Built for another system, it cannot run here.
  { pattern: /\bGO(?:OS|ARCH)=\w+ go (?:test|run)\b/, example: 'GOOS=windows go test' },
  { pattern: /(?:^|&& )(?:cd )?\/(?:private\/)?tmp\//, example: 'cd /tmp/try && make' },
);

const STASHES = wording(/\bgit stash\b(?! (?:pop|apply|list|show|drop))/, 'git stash && npm test');

/** Whether the agent put its own changes aside before it ran the rest. */
export const runsOnStashedTree = (command: string): boolean => STASHES.test(command);

/** Whether it runs code from outside the project: inline, in the system's temporary folder or in the home folder. */
export const runsOwnScript = (command: string): boolean => OWN_SCRIPT.test(command);

const EDITS = anyWordingExactly(
  { pattern: /\b(?:sed|perl) -\w*i/, example: 'sed -i s/a/b/ a.ts' },
  { pattern: /\bapply_patch\b/, example: 'apply_patch "…"' },
  { pattern: /\bgit (?:apply|checkout|restore|stash|merge|rebase)\b/, example: 'git stash' },
  { pattern: /\b(?:cat|echo|printf)\b[^\n|;&]{0,500}(?<!\d)>>? *(?![ >&]|\/dev\/|\/tmp\/)/, example: 'echo a >> .env' },
  { pattern: /--(?:fix|write)\b/, example: 'eslint --fix' },
  { pattern: /[ :](?:fmt|format|fix)(?=$| [^-]| --all$)/, example: 'cargo fmt' },
  { pattern: /<<…/, example: 'python3 - <<…' },
);

/** Whether a command that succeeded is likely to have changed the project's files. */
export function editsFiles(command: string): boolean {
  return EDITS.test(command);
}

const PRINTS_FILE = wording(
  /(?:^|&&|[;\n])[ \t]{0,8}(?:cat|head|tail) [^|;&<>\n]{1,300}(?:$|&&|[;\n])/,
  'cd web && cat .env',
);

export function printsFile(command: string): boolean {
  return PRINTS_FILE.test(command);
}

/** Whether it runs a script or a task that the project defines, and no command of a general tool, such as `cargo add`. */
export const runsProjectScript = (command: string, program: string): boolean =>
  /^(?:make|just|task|rake) |^\S+ run |\.\w{2,3}$/.test(program) || command.includes(`/${program}`);
