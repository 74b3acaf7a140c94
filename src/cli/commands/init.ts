import type { Command } from 'commander';
import { installHooks } from '../../failure-reports/hooks/install.js';
import { repositoryRoot } from '../../git/git.js';
import { InputError } from '../../model/errors.js';
import { print, printJson } from '../output.js';
import { PLACEHOLDER_ACTION, scaffold, WORKFLOW_PATH } from '../scaffold.js';

interface Options {
  action: string;
  hooks?: string;
  fileDirectly?: boolean;
  json?: boolean;
}

async function init({ action, hooks, fileDirectly = false, json }: Options): Promise<void> {
  // Hooks are one developer's choice, so they leave the repository's shared files alone.
  if (hooks !== undefined) {
    const lines = await installHooks({ agent: hooks, fileDirectly });
    return json ? printJson(lines) : print(lines.join('\n'));
  }
  if (fileDirectly) throw new InputError('--file-directly goes with --hooks <agent>.');
  const files = await scaffold((await repositoryRoot()) ?? process.cwd(), action);
  if (json) return printJson(files);
  print(files.map(({ path, outcome }) => `${outcome.padEnd(7)} ${path}`).join('\n'));
  if (!files.some(({ path, outcome }) => path === WORKFLOW_PATH && outcome === 'created')) return;
  const fillIn =
    action === PLACEHOLDER_ACTION
      ? `In ${WORKFLOW_PATH}, replace OWNER with the account that holds your copy of Proofgate.\n`
      : '';
  print(`\n${fillIn}Commit these files. To enforce the verdict, make the \`proofgate\` job a required check.`);
}

export function define(command: Command): void {
  command
    .option('--action <owner/repo@ref>', 'where the workflow finds the Action', PLACEHOLDER_ACTION)
    .option('--hooks <agent>', "add a coding agent's hooks to this clone, and nothing else")
    .option('--file-directly', 'let those hooks file issues with your own GitHub token')
    .option('--json', 'print JSON alone on stdout')
    .action(init);
}
