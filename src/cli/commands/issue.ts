import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { readIssueFile } from '../../issues/issue-file.js';
import { renderIssueText } from '../../issues/render/text.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import type { JudgedIssue } from '../../issues/score-comment.js';
import { InputError } from '../../model/errors.js';
import type { Issue } from '../../model/issue.js';
import { researchDraft } from '../../research/checkout.js';
import { withPlainSpaces } from '../../text/text.js';
import { parseReference } from '../connect.js';
import { type CommonOptions, collect, withCommonOptions } from '../options.js';
import { EXIT, note, print, printJson, stdoutPalette } from '../output.js';
import { loadSettings } from '../settings.js';
import { loadTemplates, TEMPLATES_OPTION } from '../templates.js';

interface Options extends CommonOptions {
  title?: string;
  label?: string[];
  templates?: string;
  markdown?: boolean;
}

async function judgeFile(issue: Issue, { config, templates }: Options): Promise<JudgedIssue> {
  const settings = await loadSettings(config);
  const options = { templates: await loadTemplates(templates), research: await researchDraft(issue, settings.config) };
  return { issue, settings, options, result: judgeIssue(issue, settings, options) };
}

async function judge(target: string, options: Options): Promise<JudgedIssue> {
  const { title, label = [] } = options;
  const amend = (issue: Issue): Issue => ({
    ...issue,
    title: withPlainSpaces(title ?? issue.title),
    labels: [...issue.labels, ...label],
  });
  if (/^#?\d+$/.test(target) && !existsSync(target))
    throw new InputError(`Name the repository too, as in owner/repo#${target.replace('#', '')}.`);
  const reference = parseReference(target);
  if (!reference) return judgeFile(amend(await readIssueFile(target, title)), options);
  // Loaded late, like the comment's renderer, so that scoring a file starts quickly.
  const { judgeIssueOnGitHub } = await import('../issue-on-github.js');
  return judgeIssueOnGitHub(reference, amend, options);
}

async function printComment(judgement: JudgedIssue): Promise<void> {
  const { wouldComment, state } = judgement.result;
  if (!wouldComment) return note(`The gate would post no comment on this issue. Its state is ${state}.`);
  const { scoreComment } = await import('../../issues/score-comment.js');
  print(scoreComment(judgement));
}

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('<target>', 'a .md or .json file, owner/repo#n, a URL, or - for standard input')
    .option('--title <text>', 'in place of the front matter or the first heading')
    .option('--label <name>', 'add a label; may be repeated', collect)
    .option(...TEMPLATES_OPTION)
    .option('--markdown', 'print the comment that the gate would post, if any')
    .action(async (target: string, options: Options) => {
      if (options.json && options.markdown) throw new InputError('Give either --json or --markdown.');
      const judgement = await judge(target, options);
      const { result } = judgement;
      if (options.json) printJson(result);
      else if (options.markdown) await printComment(judgement);
      else print(renderIssueText(result, stdoutPalette()));
      process.exitCode = result.state === 'ready' ? EXIT.passed : EXIT.failed;
    });
}
