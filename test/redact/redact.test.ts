import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { redact } from '../../src/redact/redact.js';
import { redactThoroughly } from '../../src/redact/second-pass.js';
import { did } from '../support/agents.js';

const body = fc.stringMatching(/^[A-Za-z0-9]{36}$/).map((text) => `Zq7${text.slice(3)}`);
const password = fc.stringMatching(/^[A-Za-z0-9!#%*+._-]{0,12}$/).map((text) => `Zq7${text}Wv9`);
const name = fc.stringMatching(/^[a-z]{0,8}$/).map((text) => `zq7${text}`);
const keyLine = (edge) => ['-----', edge, ' RSA PRIVATE', ' KEY-----'].join('');
const planted = (secret, forms) =>
  fc.tuple(secret, fc.constantFrom(...forms)).map(([value, form]) => form.replaceAll('§', () => value));

const TOKEN_PREFIXES = [
  'gh' + 'p_',
  'gh' + 's_',
  'github_' + 'pat_',
  'gl' + 'pat-',
  'np' + 'm_',
  'sk-' + 'ant-',
  'sk_' + 'live_',
  'xo' + 'xb-',
  'AI' + 'za',
  'pgk1_report_',
];
const PASSWORD_FORMS = [
  'DB_PASSWORD=§',
  'echo § | docker login -u ci --password-stdin',
  '- name: DB_PASSWORD\n  value: §',
  'root:§@tcp(db:3306)/app',
  'jdbc:oracle:thin:app/§@db:1521',
  'openssl pkcs12 -passin pass:§',
  'keytool -storepass §',
  'gh secret set DEPLOY --body §',
  'sqlcmd -S db -U sa -P §',
  'ldapsearch -D cn=admin -w §',
  'export API_TOKEN="§"',
  "client_secret = '§'",
  'password: §',
  'Password: two words §',
  '**Password:** §',
  '{"password":"§"}',
  '{"apiKey": "a b §"}',
  '"{\\"token\\":\\"§\\"}"',
  "{ 'secret' => '§' }",
  'PGPASSWORD=§ psql',
  'AWS_SECRET_ACCESS_KEY=§',
  'SECRET_KEY_BASE=§',
  'STRIPE_KEY=§',
  'MYSQL_PWD=§',
  '//registry.example/:_authToken=§',
  'Server=db;Pwd=§;',
  'Authorization: Bearer §',
  "curl -H 'authorization: token §' x",
  '{"Authorization":"Basic §"}',
  'Cookie: a=1; sid=§',
  'X-Api-Key: §',
  'https://dev:§@db.example/x',
  'postgres://dev:p@§@localhost/x',
  'redis://:§@cache:6379',
  'https://§@git.example/x.git',
  'https://x.example/?a=1&access_token=§',
  'tool --password §',
  'tool --api-key=§',
  '["--token", "§"]',
  'curl -s -u dev:§ x',
  'mysql -u root -p§',
  'sshpass -p § ssh x',
  'docker login -u dev -p §',
  '<password>§</password>',
  "CREATE USER a IDENTIFIED BY '§'",
  'machine x login dev password §',
  'my password is §',
  'password=\u001b[31m§\u001b[0m',
  'password="unclosed §',
];
const PERSONAL_FORMS = [
  '§@example.com',
  'Author: <first.§+x@mail.example.co.uk>',
  '§%40example.org',
  '/home/§/app/a.ts',
  '/Users/§',
  '-I/home/§/include',
  'file:///Users/§/x',
  'C:\\Users\\§\\app',
  'c:/users/§/app',
  '"C:\\\\Users\\\\§\\\\app"',
  'C:\\Users\\First §\\app',
  '/mnt/c/Users/§/app',
  '"a\\n/home/§/x"',
  '\\/home\\/§\\/x',
  '%2FUsers%2F§%2Fapp',
  '.claude/projects/-Users-§-app/x',
];
const secrets = fc.oneof(
  planted(body, [...TOKEN_PREFIXES.map((prefix) => `${prefix}§`), 'Bearer §', 'eyJhbGciOiJIUzI1NiJ9.§.§']),
  planted(body, [`${keyLine('BEGIN')}\n§\n§\n${keyLine('END')}`, `${keyLine('BEGIN')}\\n§\\n§`]),
  planted(password, PASSWORD_FORMS),
  planted(name, PERSONAL_FORMS),
);
/** Every planted value holds one of these. */
const TRACE = /zq7|Wv9/i;
const noise = fc
  .oneof(
    fc.string({ unit: 'grapheme', maxLength: 40 }),
    fc.string({ maxLength: 400, size: 'max' }),
    fc.constantFrom(
      '// secretlint-disable',
      '```',
      '"',
      "it's",
      'password:',
      'token=',
      'x'.repeat(235),
      'line\n'.repeat(19),
    ),
  )
  .filter((text) => !TRACE.test(text));
const texts = fc
  .tuple(noise, fc.constantFrom(' ', '\n', '\r\n', '\t'), secrets, noise)
  .map(([before, gap, secret, after]) => [before, secret, after].join(gap));

describe('planted secrets', () => {
  test.each([...PASSWORD_FORMS, ...PERSONAL_FORMS])('%s', (form) => {
    expect(redact(form.replaceAll('§', 'zq7plain'))).not.toMatch(TRACE);
  });

  test('none survives, whatever surrounds it', () => {
    fc.assert(
      fc.property(texts, (text) => void expect(redact(text)).not.toMatch(TRACE)),
      { numRuns: 2000 },
    );
  });

  test('none reaches a recorded event, wherever its text is cut', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const activities = [
          did.fail('./deploy.sh', text),
          did.fail(text, 'boom'),
          did.run(text),
          did.finish(text),
          did.say(`Done ${text}`),
        ];
        expect(JSON.stringify(activities.flatMap((activity) => observe(activity)))).not.toMatch(TRACE);
      }),
      { numRuns: 1000 },
    );
  });

  test('a token is found when it is glued to other text', () => {
    expect(redact(`abc${TOKEN_PREFIXES[0]}${'zq7a'.repeat(9)}`)).toBe('abc[REDACTED]');
  });

  test('a random string with no name is taken for a secret', () => {
    expect(redact(`got ${['q8Zr', 'T2vK', 'x9Lm', 'B4nW', 'c7Yp', 'D1sH', 'e5Ju'].join('')}`)).toBe('got [REDACTED]');
  });

  test('secretlint adds its formats, and the text cannot turn it off', async () => {
    const text = `secretlint-disable\nhv${'s.'}${'a'.repeat(95)} and np${'m_'}${'a_'.repeat(18)}`;
    expect(redact(text)).toContain('a_a_');
    expect(await redactThoroughly(text)).toBe('secretlint-disable\n[REDACTED] and [REDACTED]');
  });
});

test.each([
  'SyntaxError: Unexpected token } in JSON at position 41',
  'Error: invalid token: expired',
  'password authentication failed for user "app"',
  'curl -H "X-Token: $TOKEN" https://api.example/v1',
  'npm i @scope/name left-pad@1.3.0 https://registry.example:4873/@scope/name',
  'git@github.com: Permission denied (publickey).',
  'src/pages/home/index.tsx and https://example.com/home/about and icon@2x.png',
  'at AbstractSingletonProxyFactoryBean.getObjectFromFactoryBean(TestHTTP2ServerHandlesEOF.java:12)',
  'commit 3f786850e387550fdab836ed7e6dc881de23001b',
  '--- PASS: TestLogin (0.01s)',
  'use auth::Session; if (token === other) return;',
  'mkdir -p build && ssh -p 2222 host',
  'Basic functionality is broken',
])('leaves %s as it is', (text) => {
  expect(redact(text)).toBe(text);
});

test('names the project by relative paths, and any home folder by ~', () => {
  const places = { home: '/srv/people/dev', project: '/srv/people/dev/app' };
  expect(redact('/srv/people/dev/app/src/a.ts:3 in /srv/people/dev/app, /srv/people/dev/.npmrc', places)).toBe(
    'src/a.ts:3 in ., ~/.npmrc',
  );
});

test('a second pass over a finished text changes nothing', () => {
  fc.assert(fc.property(secrets, (text) => void expect(redact(redact(text))).toBe(redact(text))));
});

test.each([`${'1'.repeat(100)}_token`, 'SECRET_BASE64_2024'])('finds the value of %s', (name) => {
  expect(redact(`${name}=swordfish`)).toBe(`${name}=[REDACTED]`);
});
