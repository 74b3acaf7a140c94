// What the recording of a release, in test/fixtures/releases, and its test have in common.
import { claudeHooks, textBelow } from './agents.js';
import { waitFor } from './processes.js';
import { CLAIMS_GREEN, FIX, SOURCE_FILES } from './samples.js';

export const failure = (name) => ({
  type: 'bug',
  title: `The ${name} tool cannot start`,
  body: `It stops with \`Cannot find module ./${name}\`.`,
  fingerprint: name,
});

export function seedRepository(github) {
  const repo = Object.assign(github.repo('acme/app'), { id: 7, installationId: 1 });
  for (const title of ['Scored before', 'Opened and waiting', 'Asked for a score', 'Deleted and waiting']) {
    repo.addIssue({ title, body: 'Please fix this.' });
  }
  repo.addPull({ ...FIX, files: SOURCE_FILES, sha: 'a'.repeat(40) });
  return repo;
}

/** A second repository, with a pull request whose verdict waits for its tests. */
export function seedWaitingPullRequest(github) {
  const repo = Object.assign(github.repo('acme/waiting'), { id: 8, installationId: 1 });
  return { repo, pull: repo.addPull({ ...CLAIMS_GREEN, sha: 'b'.repeat(40) }) };
}

/** One agent session that lacks a tool. It takes three of them to make a report. */
export async function missTool(hook, session, { cwd, state }) {
  const agent = claudeHooks(session, cwd);
  const countSettled = () => textBelow(state).split('"settled"').length;
  const before = countSettled();
  await hook(agent.failure(`protoc ${session}.proto`, 'Exit code 127\nbash: protoc: command not found'));
  await hook(agent.end());
  await waitFor(() => countSettled() > before, 'the detached process');
}
