import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { readText } from '../../files/files.js';
import { isCommit } from '../../git/branch.js';
import { MAX_CHECK_SUMMARY_BYTES } from '../../github/limits.js';
import { InputError } from '../../model/errors.js';
import { BODY_LIMIT } from '../../model/limits.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { renderPullRequestReport } from '../../pull-requests/render/summary.js';
import { renderPullRequestText } from '../../pull-requests/render/text.js';
import { parseReference } from '../connect.js';
import { type CommonOptions, collect, withCommonOptions } from '../options.js';
import { EXIT, print, printJson, stdoutPalette } from '../output.js';
import { type GivenDetails, judgeBranch, judgeFile, judgeOnGitHub, ONE_GLOB_EACH } from '../pull-request-targets.js';

interface Options extends CommonOptions {
  base?: string;
  title?: string;
  body?: string;
  label?: string[];
  reports?: string[];
  baseline?: string[];
  findings?: string[];
  markdown?: boolean;
  prove?: boolean;
}

const PIPED_WIDTH = 100;

async function judge(target: string | undefined, options: Options): Promise<PullRequestResult> {
  const { base, title, label = [], reports = [], baseline = [], findings = [], config } = options;
  if (options.body?.includes(' ') && !existsSync(options.body))
    throw new InputError('--body takes a file, or - for standard input, and not the text itself.');
  const body = options.body === undefined ? undefined : await readText(options.body, BODY_LIMIT);
  const draft: GivenDetails = {
    title,
    body,
    labels: label,
    files: { reports, baseline, findings, cwd: process.cwd() },
    config,
  };
  if (target === undefined) return judgeBranch(base, draft, options.prove);
  const hint = reports.length + baseline.length + findings.length > 0 ? ` ${ONE_GLOB_EACH}` : '';
  if (options.prove)
    throw new InputError(`--prove runs the local branch, so it cannot go with a target. Check it out first.${hint}`);
  if (base !== undefined) throw new InputError(`--base is for the local branch, so it cannot go with a target.${hint}`);
  if (/^#?\d+$/.test(target))
    throw new InputError(`Name the repository too, as in owner/repo#${target.replace('#', '')}.`);
  const reference = parseReference(target);
  if (!reference && !existsSync(target) && (await isCommit(target)))
    throw new InputError(`To judge the branch ${target}, check it out and run \`proofgate pr\` with no target.`);
  return reference ? judgeOnGitHub(reference.slug, reference.number, draft) : judgeFile(target, draft);
}

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('[target]', 'a .json file, owner/repo#n or a URL; the local branch when absent')
    .option('--base <ref>', "the local branch's base; the default branch when absent")
    .option('--title <text>', "for the local branch, the first commit's subject when absent")
    .option('--body <file>', 'the description in Markdown, or - for standard input')
    .option('--label <name>', 'add a label; may be repeated', collect)
    .option('--reports <glob>', 'CI reports; may be repeated', collect)
    .option('--baseline <glob>', "the base branch's coverage and benchmark reports; may be repeated", collect)
    .option('--findings <glob>', "other reviewers' findings; may be repeated", collect)
    .option('--prove', "run the changed tests with and without the change, and the requirements' commands")
    .addOption(new Option('--markdown', 'print the check summary that would be posted').conflicts('json'))
    .allowExcessArguments()
    .action(async (target: string | undefined, options: Options, { args }: Command) => {
      if (args.length > 1) throw new InputError(`There are too many arguments: ${args.join(' ')}. ${ONE_GLOB_EACH}`);
      const result = await judge(target, options);
      if (options.json) printJson(result);
      else if (options.markdown) print(renderPullRequestReport(result, MAX_CHECK_SUMMARY_BYTES));
      else print(renderPullRequestText(result, stdoutPalette(), process.stdout.columns || PIPED_WIDTH));
      process.exitCode = result.verdict === 'APPROVED' ? EXIT.passed : EXIT.failed;
    });
}
