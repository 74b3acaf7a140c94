import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

/** The value of a workflow's expression, by GitHub's own evaluator. */
function evaluate(text, github) {
  const tree = new Parser(new Lexer(text).lex().tokens, ['github'], []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify({ github }), data.reviver)).evaluate();
}

export const holds = (condition = true, github = {}) => evaluate(`!!(${condition})`, github).value;

export const fill = (text, github) =>
  text.replace(/\$\{\{(.*?)\}\}/gs, (_, inner) => evaluate(inner, github).coerceString());

/** The tip of the default branch. */
export const TIP = 'd'.repeat(40);

/** The `github` context of a run. */
export function contextOf(workflow, eventName, event) {
  const isOnMerge = eventName.startsWith('pull_request') && eventName !== 'pull_request_target';
  const sha = event.merge_group?.head_sha ?? (isOnMerge ? 'e'.repeat(40) : TIP);
  return {
    event_name: eventName,
    event,
    workflow: workflow.name,
    run_id: 1,
    sha,
    repository: event.repository.full_name,
  };
}

export function isTriggered({ on }, eventName, { action }) {
  const usual = eventName === 'pull_request' ? ['opened', 'synchronize', 'reopened'] : [action];
  return eventName in on && (on[eventName]?.types ?? usual).includes(action);
}
