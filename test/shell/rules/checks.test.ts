import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { brief, ownFindings, WORKFLOW_PATH, workflowOf } from '../../support/shell.js';

const inScript = (text, config?) => brief(ownFindings('a.sh', text, config));
/** The body starts at line 3. */
const inStrictScript = (body, config?) => inScript(`#!/bin/bash\nset -euo pipefail\n${body}\n`, config);
const inStep = (step, around?) => brief(ownFindings(WORKFLOW_PATH, workflowOf(step, around)));

describe('a download piped to a shell', () => {
  test.each([
    'curl -fsSL https://example.com/i.sh | sh',
    'wget -qO- "$URL" | sudo -E bash -',
    'curl "$URL" \\\n  | tee log | sudo -u ci VERSION=2 /bin/bash -s -- -y',
    'bash <(curl -s "$URL")',
    'sh -c "$(curl -fsSL "$URL")"',
    'eval "$(wget -qO- "$URL")"',
    'if true; then out=$(curl "$URL" | bash); fi',
  ])('is %j', (body) => {
    expect(inStrictScript(body)).toEqual(['download-to-shell:3 WARNING']);
  });

  test.each([
    '# curl "$URL" | sh',
    'echo "Install with: curl $URL | sh"',
    'cat <<EOF\ncurl "$URL" | sh\nEOF',
    'curl "$URL" | sha256sum',
    'curl "$URL" | bash parse.sh',
    'curl "$URL" || sh',
    'bash report.sh "$(curl "$URL")"',
  ])('is not %j', (body) => {
    expect(inStrictScript(body)).toEqual([]);
  });
});

describe('eval', () => {
  test.each(['eval "$command"', 'eval "ls ${dir}"', 'eval $(cat settings)', 'eval `cat settings`'])(
    '%j is reported',
    (body) => {
      expect(inStrictScript(body)).toEqual(['eval:3 WARNING']);
    },
  );

  test.each([
    "eval 'echo $HOME'",
    'eval "$(ssh-agent -s)"',
    'eval "$(pyenv init -)"',
    'eval set -- "$options"',
    'yq eval "$query" a.yml',
  ])('%j is not', (body) => {
    expect(inStrictScript(body)).toEqual([]);
  });
});

describe('error handling', () => {
  test('is missing where a failure is passed over', () => {
    expect(inScript('#!/bin/sh\ncd build\nrm -r out\n')).toEqual(['error-handling:1 WARNING']);
    expect(inStep('run: |\n  make\n  make install\nshell: bash {0}')).toEqual(['error-handling:7 WARNING']);
  });

  test.each([
    '#!/bin/sh -e\ncd build\nmake',
    '#!/usr/bin/env bash\nset -o errexit\ncd build\nmake',
    '#!/bin/sh\nset +e\ncd build\nmake',
    '#!/bin/sh\ncd build || exit\nmake',
    '#!/bin/sh\nmake\nstatus=$?\nmake clean',
    "#!/bin/bash\ntrap 'exit 1' ERR\ncd build\nmake",
    '#!/bin/sh\n. ./common.sh\ncd build\nmake',
    '#!/bin/sh\necho starting\nexport MODE=ci\nexec make',
    'cd build\nmake',
    '#!/bin/zsh\ncd build\nmake',
  ])('is not missing in %j', (text) => {
    expect(inScript(text)).toEqual([]);
  });
});

describe('pipefail', () => {
  test.each([
    ['#!/bin/bash -e\ncat a | sort\nnpm test | tee log\nmake | tee log', 'pipefail:3 WARNING'],
    ['#!/bin/bash -e\n# set -o pipefail\nnpm test | tee log', 'pipefail:3 WARNING'],
    ['#!/bin/bash -e\nversion=$(git describe | tr -d v)', 'pipefail:2 INFO'],
    ['#!/bin/sh -e\nnpm test | tee log', 'pipefail:2 INFO'],
  ])('is asked for once in %j', (text, finding) => {
    expect(inScript(text)).toEqual([finding]);
  });

  test.each([
    'set -eo pipefail\nnpm test | tee log',
    'echo "$list" | sort',
    'if git diff | grep todo; then exit 1; fi',
    '! git diff | grep todo',
    'npm test | tee log || true',
    'git log | head -n 1',
    'npm test | tee log\nexit "${PIPESTATUS[0]}"',
    'case $1 in a|b) make ;; esac',
  ])('is not asked for in %j', (body) => {
    expect(inScript(`#!/bin/bash -e\n${body}`)).toEqual([]);
  });

  test.each([
    ['', {}, ['pipefail:6 WARNING']],
    ['\nshell: bash', {}, []],
    ['\nshell: pwsh', {}, []],
    ['', { top: 'defaults: { run: { shell: bash } }' }, []],
    ['', { job: 'runs-on: windows-latest' }, []],
  ])('in a step follows its shell: %j %j', (more, around, findings) => {
    expect(inStep(`run: npm test | tee log${more}`, around)).toEqual(findings);
  });
});

describe('an expression in `run:`', () => {
  const echo = (expression, more = '') => inStep(`run: |\n  echo "\${{ ${expression} }}"${more}`);

  test.each([
    'github.event.issue.title',
    'github.event.pull_request.head.ref',
    'github.event.commits[0].author.name',
    "GitHub.event['comment']['body']",
    'github.head_ref || github.ref_name',
    "github.event_name == 'issues' && github.event.issue.body || ''",
    "format('{{0}} {0}', github.event.review.body)",
    'toJSON(github.event)',
  ])('%s blocks', (expression) => {
    expect(echo(expression)).toEqual(['untrusted-expression:7 CRITICAL']);
  });

  test.each([
    'github.event.pull_request.number',
    'github.event.pull_request.head.sha',
    'github.event.pull_request.base.ref',
    'github.event.pull_request.user.login',
    'github.event.repository.name',
    'github.event.inputs.version',
    "github.head_ref == 'main'",
    "'main' != (github.head_ref || github.ref_name)",
    "github.head_ref && 'pull' || 'push'",
    "contains(toJSON(github.event.issue), 'bug')",
    '!github.event.issue.body',
    "'github.event.issue.title'",
  ])('%s is harmless', (expression) => {
    expect(echo(expression)).toEqual([]);
  });

  test('from someone with write access warns', () => {
    expect(echo('github.event.release.body')).toEqual(['untrusted-expression:7 WARNING']);
  });

  test('blocks in any language, and when it comes by way of `env`', () => {
    expect(echo('github.head_ref', '\nshell: pwsh')).toEqual(['untrusted-expression:7 CRITICAL']);
    expect(echo('env.TITLE', '\nenv:\n  TITLE: ${{ github.event.issue.title }}')).toEqual([
      'untrusted-expression:7 CRITICAL',
    ]);
  });

  test('is safe as a variable, and outside `run:`', () => {
    expect(inStep('run: echo "$TITLE"\nenv:\n  TITLE: ${{ github.event.issue.title }}')).toEqual([]);
    expect(inStep('uses: ./act\nwith:\n  run: ${{ github.event.issue.title }}')).toEqual([]);
    expect(inStrictScript("echo '${{ github.event.issue.title }}'")).toEqual([]);
  });
});

describe('gh', () => {
  test.each([
    ['gh issues list', 'WARNING', 'Did you mean `gh issue`?'],
    ['gh pr craete --fill', 'WARNING', 'Did you mean `gh pr create`?'],
    ['gh pr approve 1', 'WARNING', 'See `gh pr --help` for the commands.'],
    ['gh frobnicate', 'INFO', 'See `gh --help` for the commands.'],
  ])('%j is unknown', (body, severity, fix) => {
    expect(ownFindings('a.sh', body)).toMatchObject([{ rule: 'shell/gh-unknown-command', severity, fix }]);
  });

  test.each([
    'gh pr create --fill',
    'gh api repos/a/b',
    'gh -R a/b pr list',
    'gh "$command" list',
    'command -v gh nothing',
    'gh extension install a/gh-dash\ngh dash',
    'gh() { :; }\ngh anything',
  ])('%j is not', (body) => {
    expect(inStrictScript(body)).toEqual([]);
  });

  test('needs a token in a workflow', () => {
    expect(inStep('run: |\n  gh --version\n  gh pr list\n  gh pr view')).toEqual(['gh-no-token:8 WARNING']);
  });

  test.each([
    ['run: gh pr list\nenv:\n  GH_TOKEN: ${{ github.token }}', {}],
    ['run: gh pr list', { top: 'env: { GITHUB_TOKEN: x }' }],
    ['run: gh pr list', { job: 'env: ${{ fromJSON(vars.ENV) }}' }],
    ['run: gh pr list', { job: 'runs-on: [self-hosted, linux]' }],
    ['run: GH_TOKEN="$SECRET" gh pr list', {}],
    ['run: gh auth login --with-token < token && gh pr list', {}],
  ])('may have one in %j %j', (step, around) => {
    expect(inStep(step, around)).toEqual([]);
  });
});

describe('config', () => {
  test('adds patterns, which skip comments', () => {
    const config = 'shell:\n  patterns:\n    - { id: no-sudo, pattern: \\bsudo\\b, severity: Critical }';
    expect(inStrictScript('# no sudo here\nsudo make', config)).toEqual(['no-sudo:4 CRITICAL']);
  });

  test('names the line of an unknown rule', () => {
    expect(() => parseConfig('shell:\n  rules:\n    pipe-fail: off')).toThrow(
      /:3: `shell.rules.pipe-fail`: .*pipefail/,
    );
  });
});

test('any text gives findings on its own lines only', () => {
  const piece = fc.constantFrom(
    ...'curl u|sh,eval $a,gh x,$(,),`,\\`,",\',<<E,E,if,then,fi,|,\\,${{,}},github.head_ref,\n,\n'.split(','),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(piece, piece, fc.string()), { maxLength: 30, size: 'max' }), (pieces) => {
      const body = pieces.join(' ');
      for (const [path, text] of [
        ['a.sh', `#!/bin/bash\n${body}`],
        [WORKFLOW_PATH, workflowOf(`run: |\n  ${body.replaceAll('\n', '\n  ')}`)],
      ]) {
        const lines = ownFindings(path, text).map(({ location }) => Number(location.split(':')[1]));
        expect(lines.filter((line) => !(line >= 1 && line <= text.trimEnd().split('\n').length))).toEqual([]);
      }
    }),
    { numRuns: 500 },
  );
});
