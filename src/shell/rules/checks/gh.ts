import { nearest } from '../../../config/nearest.js';
import { callOf, type ScriptSyntax } from '../syntax.js';
import type { ShellFault, ShellRule } from './rule.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

const COMMANDS = words(`
  a11y accessibility actions agent agent-task agent-tasks agents alias api at attestation auth browse cache co codespace
  completion config copilot credits cs discussion environment exit-codes ext extension extensions formatting gist gpg-key
  help issue label licenses mintty org pr preview project reference release repo rs ruleset run search secret skill skills
  ssh-key status variable version workflow`);

/** For the commands that scripts use most. */
const SUBCOMMANDS = new Map(
  Object.entries({
    auth: 'git-credential login logout refresh setup-git status switch token',
    cache: 'delete list ls',
    gist: 'clone create delete edit list ls new rename view',
    issue: 'close comment create delete develop edit list lock ls new pin reopen status transfer unlock unpin view',
    label: 'clone create delete edit list ls',
    pr: `checkout checks close co comment create diff edit list lock ls merge new ready reopen revert review status unlock
      update-branch view`,
    release: 'create delete delete-asset download edit list ls new upload verify verify-asset view',
    repo: `archive autolink clone create credits delete deploy-key edit fork garden gitignore license list ls new read-dir
      read-file rename set-default sync unarchive view`,
    run: 'cancel delete download list ls rerun view watch',
    search: 'code commits issues prs repos',
    secret: 'delete list ls remove set',
    variable: 'delete get list ls remove set',
    workflow: 'disable enable list ls run view',
  }).map(([command, subcommands]) => [command, words(subcommands)]),
);

const WORKS_WITHOUT_TOKEN = new Set(words('alias auth completion config help licenses version'));

/** The first two arguments of each `gh` call, each empty where it is an option or is not literal. */
function ghCalls({
  commands,
  functions,
}: ScriptSyntax): { offset: number; command: string; subcommand: string; asksHelp: boolean }[] {
  if (functions.has('gh')) return [];
  return commands.flatMap(({ node, offset }) => {
    const { name, args } = callOf(node);
    if (name !== 'gh') return [];
    const [command = '', subcommand = ''] = args
      .slice(0, 2)
      .map(({ text }) => (/^[a-z][a-z\d-]{0,40}$/.test(text) ? text : ''));
    const asksHelp = args.length === 0 || args.some(({ text }) => /^(?:--help|--version)$/.test(text));
    return [{ offset, command, subcommand, asksHelp }];
  });
}

export const ghUnknownCommand: ShellRule = {
  id: 'gh-unknown-command',
  category: 'reliability',
  check({ text }, syntax) {
    const addsCommands = /\bgh +(?:ext(?:ensions?)? +install|alias +set)\b/.test(text);
    return ghCalls(syntax).flatMap(({ offset, command, subcommand }): ShellFault[] => {
      const [parent, word, known] = COMMANDS.includes(command)
        ? [`gh ${command}`, subcommand, SUBCOMMANDS.get(command)]
        : ['gh', command, addsCommands ? undefined : COMMANDS];
      if (!word || !known || known.includes(word)) return [];
      const meant = nearest(
        word,
        known.filter((name) => name.length > 2 || word.startsWith(name)),
      );
      const mayBeExtension = parent === 'gh' && !meant;
      return [
        {
          offset,
          severity: mayBeExtension ? 'INFO' : 'WARNING',
          description: `\`${parent} ${word}\` is not a command of the GitHub CLI${mayBeExtension ? ', unless an extension adds it' : ''}.`,
          fix: meant ? `Did you mean \`${parent} ${meant}\`?` : `See \`${parent} --help\` for the commands.`,
        },
      ];
    });
  },
};

export const ghNoToken: ShellRule = {
  id: 'gh-no-token',
  category: 'reliability',
  once: true,
  check: ({ step }, syntax) =>
    ghCalls(syntax)
      .filter(({ command, asksHelp }) => step?.lacksToken && !asksHelp && !WORKS_WITHOUT_TOKEN.has(command))
      .map(({ offset }) => ({
        offset,
        severity: 'WARNING',
        description: '`gh` needs a token in a workflow, and neither this step, its job nor the workflow sets one.',
        fix: "Add `GH_TOKEN: ${{ github.token }}` to the step's `env:`.",
      })),
};
