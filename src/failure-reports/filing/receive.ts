import { MAX_TITLE_CHARS } from '../../github/limits.js';
import { untrustedMarkdown, untrustedTitle } from '../../markdown/untrusted.js';
import { type JsonObject, objectOr, stringOr } from '../../model/api-shapes.js';
import { InputError } from '../../model/errors.js';
import { type FailureReport, REPORT_TYPES } from '../../model/failure-report.js';
import { assertWithin, BODY_LIMIT } from '../../model/limits.js';
import { redact } from '../../redact/redact.js';
import { redactThoroughly } from '../../redact/second-pass.js';
import { fingerprintOf } from '../rules/fingerprint.js';

const MAX_REPORTS_PER_REQUEST = 20;
/** Leaves room, within GitHub's limit, for the research and the tally. */
const REPORT_BODY_CHARS = 55_000;

const MAX_ALIASES = 5;
const REASON_CHARS = 1000;

const isDay = (value: unknown): value is string => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);

function plainFingerprint(text: string): string {
  return /^\w[\w-]{0,63}$/.test(text) && redact(text) === text ? text : fingerprintOf(text);
}

/** The optional fields of a report from agents' sessions. One that is malformed is left out. */
function recurrenceIn({
  aliases,
  sessions,
  since,
  lastSeen,
  status,
  statusReason,
}: JsonObject): Partial<FailureReport> {
  return {
    ...(Number.isSafeInteger(sessions) && Number(sessions) > 0 && { sessions: Number(sessions) }),
    ...(isDay(since) && { since }),
    ...(isDay(lastSeen) && { lastSeen }),
    ...((status === 'active' || status === 'stopped') && { status }),
    ...(typeof statusReason === 'string' && statusReason.length <= REASON_CHARS && { statusReason }),
    ...(Array.isArray(aliases) && {
      aliases: aliases
        .slice(0, MAX_ALIASES)
        .flatMap((alias) => stringOr(alias) ?? [])
        .map(plainFingerprint),
    }),
  };
}

/** Redacted, within GitHub's limits, and with no mention or marker. Doing it twice changes nothing. */
export async function safeReport(report: FailureReport): Promise<FailureReport> {
  const { type, title, body, fingerprint } = report;
  const markdown = untrustedMarkdown(await redactThoroughly(body), REPORT_BODY_CHARS);
  const recurrence = recurrenceIn({ ...report });
  if (recurrence.statusReason)
    recurrence.statusReason = untrustedMarkdown(await redactThoroughly(recurrence.statusReason), REASON_CHARS);
  return {
    type,
    title: untrustedTitle(await redactThoroughly(title), MAX_TITLE_CHARS),
    // Breaking thousands of mentions makes a text longer.
    body: markdown.length > REPORT_BODY_CHARS ? untrustedMarkdown(markdown, REPORT_BODY_CHARS - 100) : markdown,
    fingerprint: plainFingerprint(fingerprint),
    ...recurrence,
    ...(report.enhancement && { enhancement: true }),
  };
}

/** Messages name the field and never quote it, since it is not redacted yet. */
function toFailureReport(value: unknown, name: string): FailureReport {
  const json = objectOr(value);
  const text = (key: string): string => {
    const field = json[key];
    if (typeof field !== 'string' || !redact(field).trim())
      throw new InputError(`\`${name}.${key}\` must be text that is not empty.`);
    assertWithin(BODY_LIMIT, Buffer.byteLength(field), `\`${name}.${key}\``);
    return field;
  };
  const type = REPORT_TYPES.find((known) => typeof json.type === 'string' && known === json.type.toLowerCase());
  if (!type) throw new InputError(`\`${name}.type\` must be one of ${REPORT_TYPES.join(', ')}.`);
  const enhancement = json.enhancement === true || undefined;
  return {
    type,
    title: text('title'),
    body: text('body'),
    fingerprint: text('fingerprint'),
    enhancement,
    ...recurrenceIn(json),
  };
}

/** The reports in a request to the App, safe to store. Nothing in them is trusted. */
export async function receiveReports(json: unknown): Promise<FailureReport[]> {
  const { reports, stopped = [] } = objectOr(json);
  if (!Array.isArray(reports) || !Array.isArray(stopped)) throw new InputError('Expected `{ "reports": [...] }`.');
  if (reports.length + stopped.length > MAX_REPORTS_PER_REQUEST) {
    throw new InputError(`A request may hold ${MAX_REPORTS_PER_REQUEST} reports at most.`);
  }
  const checked = [
    ...reports.map((report, at) => toFailureReport(report, `reports[${at}]`)),
    ...stopped.map((report, at) => toFailureReport({ ...objectOr(report), status: 'stopped' }, `stopped[${at}]`)),
  ];
  return Promise.all(checked.map((report) => safeReport(report)));
}
