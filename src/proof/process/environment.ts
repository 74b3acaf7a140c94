const CREDENTIALS = [
  /TOKEN(?!IZER)|SECRET/i, // GITHUB_TOKEN, npm_config__authToken, WEBHOOK_SECRET
  /(?:^|_)(?:PRIVATE|API|ACCESS)_?KEY|(?:^|_)PAT$/i, // PRIVATE_KEY, AWS_ACCESS_KEY_ID, GH_PAT
];

const WITHHELD = [
  ...CREDENTIALS,
  /^GITHUB_(?:ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/, // the runner's command files
  /^(?:INPUT|ACTIONS|STATE|PROOFGATE)_/, // the Action's inputs, the runner's services, our own settings
  /^(?:SSH_AUTH_SOCK|(?:GIT|SSH)_ASKPASS|GIT_CONFIG_(?:COUNT|KEY_\d+|VALUE_\d+|PARAMETERS))$/, // other ways to sign in
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/, // set inside a git hook, where a test's own `git add` would reach the index
  /^NODE_TEST_CONTEXT$/, // makes node:test report to a parent that is not there
];

const GITHUB_TOKEN = /\b(?:gh[pousr]|github_pat)_\w{20}/;
/** A shorter value, such as `true`, is no secret, and occurs in harmless variables. */
const MIN_SECRET_CHARS = 12;

/** The environment for a pull request's code: no credential, under its own name or another, and no command file. */
export function testEnvironment(env: NodeJS.ProcessEnv): Record<string, string> {
  const variables = Object.entries(env).map(([name, value = '']) => ({ name, value }));
  const secrets = variables
    .filter(({ name }) => CREDENTIALS.some((pattern) => pattern.test(name)))
    .flatMap(({ value }) => (value.length >= MIN_SECRET_CHARS && !value.startsWith('/') ? value : []));
  const passed = variables.filter(
    ({ name, value }) =>
      !WITHHELD.some((pattern) => pattern.test(name)) &&
      !GITHUB_TOKEN.test(value) &&
      !secrets.some((secret) => value.includes(secret)),
  );
  return {
    ...Object.fromEntries(passed.map(({ name, value }) => [name, value])),
    // Under CI, runners neither watch nor write snapshots.
    CI: 'true',
    PYTHONDONTWRITEBYTECODE: '1',
  };
}
