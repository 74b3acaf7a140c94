import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { withCommands } from '../../commands/table.js';
import { readOrigin } from '../../git/origin.js';
import { fullName } from '../../github/repository.js';
import { readIssueFile } from '../../issues/issue-file.js';
import { judgeLiveIssue } from '../../issues/live/judge-live.js';
import { renderIssueText } from '../../issues/render/text.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import { type JudgedIssue, scoreComment } from '../../issues/score-comment.js';
import { InputError } from '../../model/errors.js';
import type { Issue } from '../../model/issue.js';
import { researchDraft } from '../../research/checkout.js';
import { fetchedResearch, withCheckout } from '../../research/index.js';
import { withPlainSpaces } from '../../text/text.js';
import { connectAsObserver, parseReference } from '../connect.js';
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

async function judge(target: string, { title, label = [], config, templates }: Options): Promise<JudgedIssue> {
  const amend = (issue: Issue): Issue => ({
    ...issue,
    title: withPlainSpaces(title ?? issue.title),
    labels: [...issue.labels, ...label],
  });
  if (/^#?\d+$/.test(target) && !existsSync(target))
    throw new InputError(`Name the repository too, as in owner/repo#${target.replace('#', '')}.`);
  const reference = parseReference(target);
  if (!reference) {
    const issue = amend(await readIssueFile(target, title));
    const settings = await loadSettings(config);
    const options = {
      templates: await loadTemplates(templates),
      research: await researchDraft(issue, settings.config),
    };
    return { issue, settings, options, result: judgeIssue(issue, settings, options) };
  }
  const repo = await connectAsObserver(reference.slug);
  const origin = await readOrigin();
  const isCheckedOut = `${origin?.owner}/${origin?.repo}`.toLowerCase() === fullName(repo).toLowerCase();
  const context = withCommands({
    repo,
    settings: await loadSettings(config, repo),
    research: isCheckedOut ? withCheckout(fetchedResearch(repo), process.cwd()) : fetchedResearch(repo),
    templates: () => loadTemplates(templates, repo),
  });
  return judgeLiveIssue(context, reference.number, amend);
}

function printComment(judgement: JudgedIssue): void {
  const { wouldComment, state } = judgement.result;
  if (wouldComment) print(scoreComment(judgement));
  else note(`The gate would post no comment on this issue. Its state is ${state}.`);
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
      else if (options.markdown) printComment(judgement);
      else print(renderIssueText(result, stdoutPalette()));
      process.exitCode = result.state === 'ready' ? EXIT.passed : EXIT.failed;
    });
}
