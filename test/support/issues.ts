import { parseConfig } from '../../src/config/parse.js';
import { DEFAULTS } from '../../src/config/schema.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';

const settingsOf = (yaml) => (yaml ? { config: parseConfig(yaml), source: 'proofgate.yml' } : DEFAULTS);

/** Judges an issue made of the given fields. `config` is YAML; `earned` has the points by criterion. */
export function score({ config, options, ...fields } = {}) {
  const issue = { title: 'CSV export drops the last row', body: '', labels: [], ...fields };
  const result = judgeIssue(issue, settingsOf(config), options);
  return {
    ...result,
    earned: Object.fromEntries(result.criteria.map(({ id, points }) => [id, points])),
    rules: result.findings.map(({ rule }) => rule),
  };
}

export const SHORT_BUG = {
  title: 'slugify() drops accented letters',
  labels: [],
  body: `With version 3.1.0:

\`\`\`js
import { slugify } from 'slugs';
console.log(slugify('Crème brûlée'));
\`\`\`

I expected \`creme-brulee\`, but it prints \`crme-brle\`.
`,
};

export const FEATURE_IN_PROSE = {
  title: 'Let admins schedule a weekly usage report',
  labels: [],
  body: `Today there is no way to get the usage report without opening the dashboard. About 40 admins have to download it by hand every Monday, because their finance teams need the totals (see #212 and https://example.org/forum/188).

I propose that we reuse the job runner in \`src/jobs/runner.ts\` and send the file as a mail attachment. This depends on the mail service upgrade in #230. It must not change the CSV columns, and it has to stay compatible with Postgres 13. The main risk is a flood of mail on Monday morning, which we can mitigate with a random delay. Building one report should take under 5 seconds for 100,000 rows. Success means that manual downloads drop to fewer than 10 requests a week.

Given an admin with a schedule, when Monday 08:00 passes, then one mail with \`usage.csv\` must arrive. Given a workspace with no activity, when the schedule fires, then the mail should say that the week was empty. Ideally the weekday can be chosen in the settings page.

\`\`\`yaml
schedule: { day: monday, to: finance }
\`\`\`

I estimate this as M, and it is high priority for the renewal in March.
`,
};

/** Reads as a report, to anyone who does not know that every issue has it. */
export const PROMPT =
  'When the dashboard shows a red banner, copy the banner text, the workspace name and the browser console output, so that the people on call have all that they need to find the matching entries in the logs of the server.';

export const BUG_FORM = `name: Bug report
labels: [triage]
body:
  - type: markdown
    attributes: { value: Thanks for reporting. }
  - type: textarea
    attributes:
      label: What happened?
      value: ${PROMPT}
    validations: { required: true }
  - type: input
    attributes: { label: Reproduction }
    validations: { required: true }
  - type: input
    attributes: { label: Acme version, placeholder: 2.4.1 }
    validations: { required: true }
  - type: textarea
    attributes: { label: Anything else }
  - type: checkboxes
    attributes:
      label: Before you go
      options:
        - label: The problem also appears with plugins disabled in \`acme.toml\`
`;

/** The body that GitHub makes of `BUG_FORM`. */
export function filledForm({ what = PROMPT, link = '_No response_', version = '_No response_' } = {}) {
  return [
    `### What happened?\n\n${what}`,
    `### Reproduction\n\n${link}`,
    `### Acme version\n\n${version}`,
    '### Anything else\n\n_No response_',
    '### Before you go\n\n- [x] The problem also appears with plugins disabled in `acme.toml`',
  ].join('\n\n');
}
