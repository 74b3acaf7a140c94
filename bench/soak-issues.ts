import { makeKey } from '../src/app/keys.js';
import { tallyIn } from '../src/failure-reports/render/issue.js';
import { ISSUE_MARKER } from '../src/issues/live/memory.js';
import { hasMarker } from '../src/text/marker.js';
import { KEY_SECRET } from '../test/support/app.js';
import { sampleIssue } from './app-load.js';

const FINGERPRINTS = 3;

/** One repository's issues, edits, commands and failure reports, and what must come of them. */
export class IssueTraffic {
  issues = [];
  titles = new Set();
  reports = new Map();
  replies = [];

  constructor(repo, random) {
    Object.assign(this, { repo, random });
  }

  /** Changes the repository, and gives the way to tell an App. */
  next(at) {
    const { repo, random } = this;
    const webhook = (name, payload) => (app) => app.send(name, payload, `soak-${at}`);
    const roll = random();
    const earlier = this.issues[Math.floor(random() * this.issues.length)];
    if (roll < 0.65 || !earlier) {
      const { number } = repo.addIssue(sampleIssue(random));
      this.issues.push(number);
      return webhook('issues', repo.issueEvent('opened', number));
    }
    if (roll < 0.85) {
      Object.assign(repo.issues.get(earlier), sampleIssue(random), { updated_at: new Date().toISOString() });
      return webhook('issues', repo.issueEvent('edited', earlier));
    }
    if (roll >= 0.95) return this.#report(at);
    const title = `Export ${at} drops the last row`;
    const comment = repo.addComment(earlier, `reporter-${at}`, `/report-issue bug ${title}\nExpected 3 rows, got 2.`);
    this.titles.add(title);
    this.replies.push(earlier);
    return webhook('issue_comment', repo.issueEvent('created', earlier, { comment }));
  }

  #report(at) {
    const { fullName } = this.repo;
    const fingerprint = `failure-${at % FINGERPRINTS}`;
    const report = { type: 'bug', title: `The tool stops with ${fingerprint}`, body: 'It cannot start.', fingerprint };
    this.titles.add(report.title);
    this.reports.set(report.title, (this.reports.get(report.title) ?? 0) + 1);
    const headers = {
      authorization: `Bearer ${makeKey(KEY_SECRET, fullName, 'report').key}`,
      'idempotency-key': `soak-${at}`,
    };
    const body = JSON.stringify({ reports: [report] });
    return (app) => fetch(`${app.url}/api/repos/${fullName}/reports`, { method: 'POST', headers, body });
  }

  /** `[what, surplus]` for each thing that must exist: -1 is one lost, and 1 is one doubled. */
  surpluses() {
    const { repo, issues, titles, reports, replies } = this;
    const own = (number, isScore) =>
      repo
        .commentsOn(number)
        .filter(({ user, body }) => user.type === 'Bot' && hasMarker(body, ISSUE_MARKER) === isScore);
    const rows = [...repo.issues.values()];
    const scored = [...issues, ...rows.filter(({ title }) => title.startsWith('Export')).map(({ number }) => number)];
    // The breakdown quotes the sentence that states the problem, and no two texts share one.
    const showsLastEdit = (number) => {
      const quoted = /\| problem-stated \| \S+ \| `(.{30})/.exec(own(number, true)[0]?.body ?? '')?.[1];
      const { title, body } = repo.issues.get(number);
      return quoted !== undefined && `${title}\n${body}`.includes(quoted);
    };
    const counted = (title) => tallyIn(rows.find((issue) => issue.title === title)?.body ?? '')?.count ?? 0;
    const stateLabels = (number) => repo.labelsOn(number).filter((name) => name.startsWith('quality:'));
    const asked = (number) => replies.filter((each) => each === number).length;
    return [
      ...issues.map((number) => [`the last edit of #${number}`, showsLastEdit(number) ? 0 : -1]),
      ...[...reports].map(([title, sent]) => [`the count of "${title}"`, counted(title) - sent]),
      ...scored.map((number) => [`the comment on #${number}`, own(number, true).length - 1]),
      ...scored.map((number) => [`the label of #${number}`, stateLabels(number).length - 1]),
      ...issues.map((number) => [`a reply on #${number}`, own(number, false).length - asked(number)]),
      ...[...titles].map((title) => [`the issue "${title}"`, rows.filter((issue) => issue.title === title).length - 1]),
    ];
  }
}
