import { handleIssueEvent } from '../../src/commands/dispatch.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { toIssueEvent } from '../../src/github/events.js';
import { parseConfig } from '../../src/index.js';
import { fetchTemplates, orNone } from '../../src/issues/templates/from-github.js';
import { fetchedResearch } from '../../src/research/research.js';
import { TOKENS } from './github/server.js';
import { user } from './github/state.js';

/** Drives the issue gate in this process, against the stand-in. `config` is YAML. */
export function issueGate({ github, repo }, config = '') {
  process.env.GITHUB_API_URL = github.url;
  const remote = openRepository(
    createApi(TOKENS.action),
    { owner: repo.owner, repo: repo.name },
    'github-actions[bot]',
  );
  const warnings = [];
  const warn = (text) => warnings.push(text);
  const context = {
    repo: remote,
    settings: { config: parseConfig(config), source: 'proofgate.yml' },
    research: fetchedResearch(remote),
    templates: () => orNone(fetchTemplates(remote, warn), warn),
  };
  const send = (name, payload) => handleIssueEvent(context, toIssueEvent(name, payload));
  const fire = (action, number, changes = {}) => {
    Object.assign(repo.issues.get(number), changes);
    return send('issues', repo.issueEvent(action, number));
  };
  return {
    warnings,
    send,
    fire,
    close: (number, reason = 'completed') => fire('closed', number, { state: 'closed', state_reason: reason }),
    say: (number, login, body) =>
      send('issue_comment', repo.issueEvent('created', number, { comment: repo.addComment(number, login, body) })),
    /** As a person would. */
    relabel(action, number, name) {
      repo.labelEvents.push({ number, event: action, label: { name }, actor: user('maintainer') });
      const others = repo.issues.get(number).labels.filter((label) => label.name !== name);
      return fire(action, number, { labels: action === 'labeled' ? [...others, { name }] : others });
    },
  };
}
