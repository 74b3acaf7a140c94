import { withCommands } from '../commands/table.js';
import { readOrigin } from '../git/origin.js';
import { fullName } from '../github/repository.js';
import { judgeLiveIssue } from '../issues/live/judge-live.js';
import type { JudgedIssue } from '../issues/score-comment.js';
import type { Issue } from '../model/issue.js';
import { fetchedResearch, withCheckout } from '../research/index.js';
import { connectAsObserver, type Slug } from './connect.js';
import { loadSettings } from './settings.js';
import { loadTemplates } from './templates.js';

/** Judges an issue as the gate would, with related code from the checkout if that is of the same repository. */
export async function judgeIssueOnGitHub(
  { slug, number }: { slug: Slug; number: number },
  amend: (issue: Issue) => Issue,
  { config, templates }: { config?: string; templates?: string },
): Promise<JudgedIssue> {
  const repo = await connectAsObserver(slug);
  const origin = await readOrigin();
  const isCheckedOut = `${origin?.owner}/${origin?.repo}`.toLowerCase() === fullName(repo).toLowerCase();
  const context = withCommands({
    repo,
    settings: await loadSettings(config, repo),
    research: isCheckedOut ? withCheckout(fetchedResearch(repo), process.cwd()) : fetchedResearch(repo),
    templates: () => loadTemplates(templates, repo),
  });
  return judgeLiveIssue(context, number, amend);
}
