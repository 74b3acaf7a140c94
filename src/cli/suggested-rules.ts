import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type LoggedCommit, readLog } from '../git/log.js';

/** A house rule that a repository seems to keep already. */
export interface SuggestedRule {
  id: string;
  /** What was seen. */
  because: string;
  /** The keys of its entry, as lines of YAML. */
  keys: string[];
}

const COMMITS_READ = 100;
const LEAST_COMMITS = 3;
const USUAL_SHARE = 0.8;
const CONVENTIONAL = /^([a-z]{2,12})(?:\([^()]+\))?!?: \S/;
const TYPES = ['feat', 'fix', 'docs', 'perf', 'refactor', 'test', 'build', 'ci', 'chore', 'style', 'revert'];
const NOTE_FOLDERS = ['changelog.d', 'newsfragments', 'news', '.changes', 'changes', 'releasenotes/notes'];
const COMMITLINT = ['commitlint.config', '.commitlintrc'].flatMap((name) =>
  ['', '.js', '.cjs', '.mjs', '.ts', '.json', '.yml', '.yaml'].map((ending) => name + ending),
);

const isUsual = (count: number, commits: LoggedCommit[]): boolean =>
  commits.length >= LEAST_COMMITS && count >= USUAL_SHARE * commits.length;

function releaseNotes(has: (path: string) => boolean): SuggestedRule | undefined {
  const keys = (glob: string, fix: string): string[] => [
    'core: true',
    'when: code',
    `files: ['${glob}']`,
    `fix: ${fix}`,
  ];
  if (has('.changeset'))
    return {
      id: 'changeset',
      because: 'it has .changeset/',
      keys: keys('.changeset/*.md', 'Run `npx changeset`, and commit the file that it writes.'),
    };
  const folder = NOTE_FOLDERS.find((name) => has(`${name}/`));
  if (!folder) return undefined;
  return {
    id: 'release-note',
    because: `it has ${folder}/`,
    keys: keys(`/${folder}/**`, `Add a release note in \`${folder}/\`.`),
  };
}

/** "parser: fix a crash" has the same form, so most of the words before the colon must be the usual types. */
function conventionalTitles(commits: LoggedCommit[], has: (path: string) => boolean): SuggestedRule | undefined {
  const used = commits.flatMap(({ subject }) => CONVENTIONAL.exec(subject)?.[1] ?? []);
  const isHabit = isUsual(used.length, commits) && used.filter((type) => TYPES.includes(type)).length > used.length / 2;
  const linter = COMMITLINT.find(has);
  if (!isHabit && !linter) return undefined;
  const types = [...new Set([...TYPES, ...used])];
  return {
    id: 'conventional-title',
    because: isHabit ? `${used.length} of its last ${commits.length} commits have such a subject` : `it has ${linter}`,
    keys: [
      'core: true',
      `title-matches: '^(${types.join('|')})(\\(.+\\))?!?: \\S'`,
      "fix: 'Start the title with its type, as in `fix: ...` or `feat(cli): ...`.'",
    ],
  };
}

function signOffs(commits: LoggedCommit[], has: (path: string) => boolean): SuggestedRule | undefined {
  const count = commits.filter(({ message }) => /^signed-off-by:/im.test(message)).length;
  const file = ['.github/dco.yml', 'DCO'].find(has);
  if (!isUsual(count, commits) && !file) return undefined;
  const because = file ? `it has ${file}` : `${count} of its last ${commits.length} commits are signed off`;
  return { id: 'sign-off', because, keys: ['core: true', 'commits: signed-off'] };
}

/** `template` is the path of the repository's own pull request template, if it has one. */
export async function suggestRules(root: string, template: string | undefined): Promise<SuggestedRule[]> {
  const has = (path: string): boolean => existsSync(join(root, path));
  const log = await readLog(['--no-merges', `--max-count=${COMMITS_READ}`], 'HEAD', root);
  // The first commit and a bot's show nothing of what people are asked for.
  const commits = log.filter(({ author, parents }) => parents.length > 0 && !author.endsWith('[bot]'));
  const filledTemplate = template ? { id: 'template', because: `it has ${template}`, keys: [] } : undefined;
  return [filledTemplate, releaseNotes(has), conventionalTitles(commits, has), signOffs(commits, has)].filter(
    (rule) => rule !== undefined,
  );
}

/** The rules as a part of the config, commented out. */
export function asCommentedLines(rules: SuggestedRule[]): string {
  if (rules.length === 0) return '';
  const entries = rules.flatMap(({ id, because, keys }) => [
    `  - id: ${id} # ${because}`,
    ...keys.map((key) => `    ${key}`),
  ]);
  const levels = rules
    .filter(({ keys }) => keys.some((key) => key.startsWith('files:')))
    .flatMap(({ id }) => ['severity:', `  ${id}: critical # or a small change is only warned`]);
  const lines = [
    'House rules that this repository seems to keep. Uncomment those that you want enforced.',
    'requirements:',
    ...entries,
    ...levels,
  ];
  return `${lines.map((line) => `# ${line}`).join('\n')}\n`;
}
