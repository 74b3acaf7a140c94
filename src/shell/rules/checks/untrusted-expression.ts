import { anyOfExactly, inOrder } from '../../../text/patterns.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { findExpressions } from '../expressions.js';
import type { WorkflowStep } from '../script.js';
import type { ShellRule } from './rule.js';

const COMMIT_TEXT = /message|(?:author|committer)(?:\.(?:name|email))?/;
const REPOSITORY_TEXT = /default_branch|description|homepage/;
const EVENT_TEXT = anyWordingExactly(
  { pattern: /(?:issue|pull_request|discussion)\.(?:title|body)/, example: 'github.event.issue.title' },
  { pattern: /(?:comment|review|review_comment|answer)\.body/, example: 'github.event.comment.body' },
  { pattern: /changes\.(?:title|body)\.from/, example: 'github.event.changes.title.from' },
  { pattern: /pull_request\.head\.(?:ref|label)/, example: 'github.event.pull_request.head.ref' },
  {
    pattern: /(?:workflow_run|check_suite)\.(?:head_branch|display_title|pull_requests\.\*\.head\.ref)/,
    example: 'github.event.workflow_run.head_branch',
  },
  { pattern: /pages\.\*\.(?:page_name|title)/, example: 'github.event.pages.*.page_name' },
  {
    pattern: inOrder(/(?:(?:workflow_run|merge_group|check_suite)\.)?head_commit\.|commits\.\*\./, COMMIT_TEXT),
    example: 'github.event.head_commit.message',
  },
  {
    pattern: inOrder(/pull_request\.head\.repo\.|workflow_run\.head_repository\./, REPOSITORY_TEXT),
    example: 'github.event.pull_request.head.repo.description',
  },
);

/** Text that anyone who can open an issue or a pull request chooses. Numbers, ids, logins and hashes are not. */
const UNTRUSTED = anyOfExactly(/^github\.head_ref$/, inOrder(/^github\.event\./, EVENT_TEXT, /$/));
/** Objects that hold such text, which `toJSON` prints. */
const HOLDS_UNTRUSTED = wording(
  /^github(?:\.event(?:\.(?:issue|pull_request(?:\.head)?|discussion|comment|review|head_commit|commits|workflow_run))?)?$/,
  'github.event.issue',
);
/** Free text too, but from someone with write access. */
const PRIVILEGED = wording(
  /^github\.event\.(?:release\.(?:name|body)|client_payload\..+)$/,
  'github.event.release.name',
);

const TOKENS = /'[^']*'|[a-z_][\w.*-]*|[=!<>]=|&&|\|\||[()!<>,]/gi;
const COMPARISON = /^(?:[=!]=|[<>]=?)$/;
const GIVES_BOOLEAN = /^(?:!|contains|startswith|endswith|hashfiles)$/i;

/** The contexts whose text can become the expression's value. `title == 'x'` only ever gives true or false. */
function contextsIn(source: string): string[] {
  const dotted = source.replace(/\[ ?'([\w-]+)' ?\]/g, '.$1').replace(/\[ ?(?:\d+|\*) ?\]/g, '.*');
  const tokens = dotted.match(TOKENS) ?? [];
  const flowing: string[] = [];
  const groups: { first: number; kept: number }[] = [];
  tokens.forEach((token, at) => {
    if (token === '(') groups.push({ first: at, kept: flowing.length });
    const isContext = /^(?:github|env)(?:\.|$)/i.test(token);
    const operand = token === ')' ? groups.pop() : isContext && { first: at, kept: flowing.push(token) - 1 };
    if (!operand) return;
    const isCall = token === ')' && /^\w/.test(tokens[operand.first - 1] ?? '');
    const before = tokens.slice(Math.max(0, operand.first - (isCall ? 2 : 1)), operand.first);
    const after = tokens[at + 1] ?? '';
    const isTest = before.some((mark) => GIVES_BOOLEAN.test(mark) || COMPARISON.test(mark));
    if (isTest || COMPARISON.test(after) || after === '&&') flowing.length = operand.kept;
  });
  return flowing;
}

function isUntrusted(context: string, source: string): boolean {
  return (
    UNTRUSTED.test(context.toLowerCase()) || (HOLDS_UNTRUSTED.test(context.toLowerCase()) && /tojson/i.test(source))
  );
}

function untrustedIn(source: string): string | undefined {
  return contextsIn(source).find((context) => isUntrusted(context, source));
}

/** The variable that `${{ env.NAME }}` pastes in, where `env:` fills it with untrusted text. */
function untrustedVariable(source: string, step: WorkflowStep): string | undefined {
  return contextsIn(source)
    .map((context) => /^env\.(.+)/i.exec(context)?.[1] ?? '')
    .find((name) => findExpressions(step.variable(name) ?? '').some((value) => untrustedIn(value.source)));
}

function passThroughEnv(context: string): string {
  const name = (context.split('.').at(-1) ?? '').toUpperCase().replace(/\W/g, '_');
  return `Pass it through the step's \`env:\` as \`${name}\`, and write \`"$${name}"\` in the script.`;
}

export const untrustedExpression: ShellRule = {
  id: 'untrusted-expression',
  category: 'security',
  check({ text, step }) {
    if (!step) return [];
    const severity = step.guessed ? 'WARNING' : 'CRITICAL';
    const where = step.guessed ? 'what looks like a `run:` script' : 'the script';
    const danger = `is pasted into ${where} before it runs, so whoever writes that text can run commands in this job.`;
    return findExpressions(text).flatMap(({ start: offset, end, source }) => {
      const context = untrustedIn(source);
      if (context)
        return { offset, end, severity, description: `\`${context}\` ${danger}`, fix: passThroughEnv(context) };
      const variable = untrustedVariable(source, step);
      if (variable) {
        const description = `\`env.${variable}\` holds untrusted text and ${danger}`;
        return { offset, end, severity, description, fix: `Write \`"$${variable}"\`, which the shell reads as data.` };
      }
      const privileged = contextsIn(source).find((name) => PRIVILEGED.test(name.toLowerCase()));
      if (!privileged) return [];
      return {
        offset,
        end,
        severity: 'WARNING',
        description: `\`${privileged}\` ${danger}`,
        fix: passThroughEnv(privileged),
      };
    });
  },
};
