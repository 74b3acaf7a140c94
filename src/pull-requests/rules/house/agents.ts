import type { Actor } from '../../../model/issue.js';
import type { Commit } from '../../../model/pull-request.js';
import { clip } from '../../../text/text.js';
import { type Wording, wordingTable } from '../../../text/wordings.js';
import type { Case } from '../case.js';
import { commitsOf, nameCommit } from './commits.js';
import { findSaid, plainLine, readings } from './visible-text.js';

const PRODUCTS =
  'claude|copilot|codex|chatgpt|gpt|cursor|devin|jules|gemini|aider|openhands|opencode|open[ -]swe|windsurf|cline|amp|kiro|junie|droid|qwen|amazon[ -]q';
const MAKER = '(?:(?:github|openai|google|anthropic)(?:-labs)?[ -])?';
const MODEL = '(?:[ -](?:code|coder|cli|agent|ai|opus|sonnet|haiku|pro|flash|swe|coding|codex|v?\\d[\\w.]{0,9})){0,5}';
/** A product with its model, as in "Claude Sonnet 4.5". "Claude Dupont" is a person, and `cursor.execute` is code. */
const AGENT = `${MAKER}(?:${PRODUCTS})${MODEL}`;
const ANY_AGENT = `(?:${AGENT}|(?:an? )?(?:ai|llm|coding agent)(?: (?:agent|assistant|assistance|tools?))?)(?![\\w-]|\\.\\w)`;
const WRITTEN = '(?:generated|made|written|created|authored|drafted|developed|built|implemented|prepared)';
const WITH = '(?:with|by|using) (?:(?:the )?(?:help|assistance) (?:of|from) )?\\[?';

const sign = (source: string, example: string): Wording => ({ pattern: new RegExp(source, 'im'), example });

/** A first name alone is an agent only with an address that no person reads. */
const AGENT_IDENTITY = `(?:${AGENT}(?: \\([^()\\n]{0,60}\\))? ?<[^<>\\n]{0,60}(?:no-?reply@|agent@|bot\\]?@|@(?:openai|anthropic|cursor|aider|ampcode|all-hands)\\.|copilot@)|[^<\\n]{0,80}<(?:noreply@(?:anthropic|openai)\\.com|\\d{1,12}\\+copilot@users\\.noreply\\.)|[\\w-]{0,30}\\b(?:${PRODUCTS})\\b[\\w-]{0,30}\\[bot\\])`;

/** What agents, and people who say that they used one, leave in a description or a commit's message. */
export const SIGNS = wordingTable(
  sign(`^co-authored-by: ?${AGENT_IDENTITY}`, 'Co-Authored-By: Claude Opus 4.5 <noreply@anthropic.com>'),
  sign(`^(?:(?:ai-)?assisted-by|generated-(?:by|with)|made-with): ?${ANY_AGENT}`, 'Assisted-by: Codex'),
  sign(
    `(?:^[^\\w\\n]{0,8}|🤖 ?)(?:(?:partly|partially|mostly|fully|entirely) )?${WRITTEN} ${WITH}${ANY_AGENT}`,
    '🤖 Generated with [Claude Code](https://claude.com/claude-code)',
  ),
  sign(
    `\\bthis (?:pr|pull request|change|patch|fix) (?:was|is|has been) (?:\\w+ly )?${WRITTEN} ${WITH}${ANY_AGENT}`,
    'This PR was partly written with the help of an AI assistant.',
  ),
  sign(
    `\\b(?:i|we) used ${ANY_AGENT} (?:to|for) (?:help|writ|draft|generat|implement)`,
    'I used Copilot to draft the tests.',
  ),
  sign(
    'https://(?:chatgpt\\.com/codex/(?:cloud/)?tasks|claude\\.ai/code/session|app\\.devin\\.ai/sessions|cursor\\.com/(?:agents|background-agent)|jules\\.google\\.com/task|ampcode\\.com/threads)',
    '[Codex Task](https://chatgpt.com/codex/tasks/task_e_1)',
  ),
);

const AGENT_LOGIN = new RegExp(`\\b(?:${PRODUCTS})\\b`, 'i');
const AGENT_AUTHOR = new RegExp(`^${AGENT_IDENTITY}`, 'i');

/** GitHub's own agent is the one bot whose login has no `[bot]`. */
const isAgent = ({ login, isBot }: Actor): boolean => (isBot && AGENT_LOGIN.test(login)) || login === 'Copilot';

/** A line from where its sign starts, as a quotation. */
function signIn(line: string): string | undefined {
  for (const { pattern } of SIGNS) {
    const at = line.trim().search(pattern);
    if (at !== -1) return `"${clip(line.trim().slice(at), 80)}"`;
  }
  return undefined;
}

function signInCommit(commit: Commit): string | undefined {
  if (AGENT_AUTHOR.test(commit.author)) return `an agent is the author of ${nameCommit(commit)}`;
  const said = readings(commit.message).map(signIn).find(Boolean);
  return said && `${nameCommit(commit)} says ${said}`;
}

/** Where the pull request shows that a coding agent worked on it, as a clause. */
export function agentSign(subject: Case): string | undefined {
  const { author, body } = subject.pullRequest;
  if (author && isAgent(author)) return `its author is \`${author.login}\``;
  const line = findSaid(body, subject.facts.templates, (text) => signIn(text) !== undefined);
  const said = line && (signIn(line) ?? signIn(plainLine(line)));
  return said ? `the description says ${said}` : commitsOf(subject).map(signInCommit).find(Boolean);
}
