import type { Command } from 'commander';
import { installHooks } from '../../failure-reports/hooks/install.js';
import { repositoryRoot } from '../../git/git.js';
import { InputError } from '../../model/errors.js';
import { installSteps } from '../install-steps.js';
import { note, print, printJson } from '../output.js';
import {
  PLACEHOLDER_ACTION,
  PROVE_WORKFLOW_PATH,
  postsStatus,
  rulesReminder,
  type Scaffolded,
  scaffold,
  workflowReminder,
} from '../scaffold.js';

interface Options {
  action: string;
  prove?: boolean;
  hooks?: string;
  fileDirectly?: boolean;
  brief?: boolean;
  json?: boolean;
}

/** What `uses:` takes: a repository with a ref, or a folder of this one. */
const ACTION_REFERENCE = /^(?:[\w-]+\/[^@\s]+@\S+|\.\/\S*)$/;

const ENFORCE = `Commit these files. To enforce the verdict, require the status \`proofgate/verdict\` in the branch's rules.

In a public repository, allow \`pull_request_target\` in an Actions policy (Settings → Policies). That makes the verdict
immediate. Until then it comes when CI ends, or with the sweep that runs every 15 minutes.`;

async function nextSteps(root: string, [workflow, ...others]: Scaffolded[], action: string): Promise<string[]> {
  if (!workflow) return [];
  const isProofNew = others.some(({ path, outcome }) => path === PROVE_WORKFLOW_PATH && outcome === 'created');
  const steps = [
    await workflowReminder(root, workflow.path, action),
    !(await postsStatus(root, workflow.path)) &&
      `${workflow.path} does not post the status \`proofgate/verdict\`, and was left as it is. To upgrade, delete it and run this again.`,
    isProofNew &&
      (installSteps(root).length > 0
        ? `Check that ${PROVE_WORKFLOW_PATH} installs all that your tests need.`
        : `No Node, Python, Go or Rust project is in the root. In ${PROVE_WORKFLOW_PATH}, add the steps that install your tests.`),
    await rulesReminder(root, others),
    workflow.outcome !== 'kept' && (await postsStatus(root, workflow.path)) && ENFORCE,
  ];
  return steps.filter((step) => typeof step === 'string');
}

async function init({ action, prove, hooks, fileDirectly = false, brief, json }: Options): Promise<void> {
  // Hooks are one developer's choice, so they leave the repository's shared files alone.
  if (hooks !== undefined) {
    if (prove) throw new InputError('--prove and --hooks set up different things. Run `init` once for each.');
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
  const files = await scaffold(root, action, { prove });
  const steps = await nextSteps(root, files, action);
  if (json) {
    for (const step of steps) note(step);
    return printJson(files);
  }
  print([files.map(({ path, outcome }) => `${outcome.padEnd(7)} ${path}`).join('\n'), ...steps].join('\n\n'));
}

export function define(command: Command): void {
  command
    .option('--action <owner/repo@ref>', 'where the workflow finds the Action', PLACEHOLDER_ACTION)
    .option('--prove', 'also write the job that runs the tests with and without the change')
    .option('--hooks <agent>', "add a coding agent's hooks to this clone, and nothing else")
    .option('--file-directly', 'let those hooks file issues with your own GitHub token')
    .option('--brief', 'let those hooks start each session with a few lines on what keeps failing in this clone')
    .option('--no-brief', 'stop that')
    .option('--json', 'print JSON alone on stdout')
    .action(init);
}
