import type { Command } from 'commander';
import { installHooks } from '../../failure-reports/hooks/install.js';
import { repositoryRoot } from '../../git/git.js';
import { InputError } from '../../model/errors.js';
import { note, print, printJson } from '../output.js';
import { PLACEHOLDER_ACTION, scaffold, workflowReminder } from '../scaffold.js';

interface Options {
  action: string;
  hooks?: string;
  fileDirectly?: boolean;
  brief?: boolean;
  json?: boolean;
}

/** What `uses:` takes: a repository with a ref, or a folder of this one. */
const ACTION_REFERENCE = /^(?:[\w-]+\/[^@\s]+@\S+|\.\/\S*)$/;

async function init({ action, hooks, fileDirectly = false, brief, json }: Options): Promise<void> {
  // Hooks are one developer's choice, so they leave the repository's shared files alone.
  if (hooks !== undefined) {
    const lines = await installHooks({ agent: hooks, fileDirectly, brief });
    return json ? printJson(lines) : print(lines.join('\n'));
  }
  if (fileDirectly) throw new InputError('--file-directly goes with --hooks <agent>.');
  if (brief !== undefined) throw new InputError('--brief goes with --hooks <agent>.');
  if (!ACTION_REFERENCE.test(action))
    throw new InputError(
      `GitHub cannot run "${action}". Give --action as owner/repo@ref, such as ${PLACEHOLDER_ACTION}.`,
    );
  const checkout = await repositoryRoot();
  if (!checkout) note('This is not a git checkout, so the files go into the current folder.');
  const root = checkout ?? process.cwd();
  const files = await scaffold(root, action);
  const [workflow] = files;
  const reminder = workflow && (await workflowReminder(root, workflow.path, action));
  if (json) {
    if (reminder) note(reminder);
    return printJson(files);
  }
  print(files.map(({ path, outcome }) => `${outcome.padEnd(7)} ${path}`).join('\n'));
  if (reminder) print(`\n${reminder}`);
  if (workflow?.outcome !== 'kept') {
    print('\nCommit these files. To enforce the verdict, make the `proofgate` job a required check.');
  }
}

export function define(command: Command): void {
  command
    .option('--action <owner/repo@ref>', 'where the workflow finds the Action', PLACEHOLDER_ACTION)
    .option('--hooks <agent>', "add a coding agent's hooks to this clone, and nothing else")
    .option('--file-directly', 'let those hooks file issues with your own GitHub token')
    .option('--brief', 'let those hooks start each session with a few lines on what keeps failing in this clone')
    .option('--no-brief', 'stop that')
    .option('--json', 'print JSON alone on stdout')
    .action(init);
}
