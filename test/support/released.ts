// What the recording of a release, in test/fixtures/releases, and its test have in common.
import { FIX, SOURCE_FILES } from './samples.js';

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
