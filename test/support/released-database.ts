// The GitHub that each dump in test/fixtures/databases was written against.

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
  return repo;
}
