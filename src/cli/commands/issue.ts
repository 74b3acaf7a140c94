import type { Command } from 'commander';
import { withCommands } from '../../commands/table.js';
import { readIssueFile } from '../../issues/issue-file.js';
import { judgeLiveIssue } from '../../issues/live/judge-live.js';
import { renderIssueText } from '../../issues/render/text.js';
import { judgeIssue } from '../../issues/rules/judge.js';
import type { Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import { fetchedResearch } from '../../research/research.js';
import { connectAsObserver, parseReference } from '../connect.js';
import { type CommonOptions, collect, withCommonOptions } from '../options.js';
import { EXIT, print, printJson, stdoutPalette } from '../output.js';
import { loadSettings } from '../settings.js';

interface Options extends CommonOptions {
  title?: string;
  label?: string[];
}

async function judge(target: string, { title, label = [], config }: Options): Promise<IssueResult> {
  const amend = (issue: Issue): Issue => ({
    ...issue,
    title: title ?? issue.title,
    labels: [...issue.labels, ...label],
  });
  const reference = parseReference(target);
  if (!reference) return judgeIssue(amend(await readIssueFile(target, title)), await loadSettings(config));
  const repo = await connectAsObserver(reference.slug);
  return judgeLiveIssue(
    withCommands({ repo, settings: await loadSettings(config, repo), research: fetchedResearch(repo) }),
    reference.number,
    amend,
  );
}

export function define(command: Command): void {
  withCommonOptions(command)
    .argument('<target>', 'a .md or .json file, owner/repo#n, a URL, or - for standard input')
    .option('--title <text>', 'in place of the front matter or the first heading')
    .option('--label <name>', 'add a label; may be repeated', collect)
    .action(async (target: string, options: Options) => {
      const result = await judge(target, options);
      if (options.json) printJson(result);
      else print(renderIssueText(result, stdoutPalette()));
      process.exitCode = result.state === 'ready' ? EXIT.passed : EXIT.failed;
    });
}
