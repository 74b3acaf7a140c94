import { withFencesClosed } from '../../markdown/parser.js';
import type { FailureReport } from '../../model/failure-report.js';
import { plainLine, plainText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import type { Delivery } from '../delivery/outcome.js';

/** GitHub refuses an address of about 8 KB, and a sign-in redirect encodes it a second time. */
const LINK_CHARS = 4000;
export const STOPPED = 'Not filed: it has stopped.';

/** A prefilled form. It sets no label, since GitHub answers 404 to those who may not. `footer` is never cut. */
export function newIssueLink(repoUrl: string, { title, body }: FailureReport, footer = ''): string {
  for (let chars = body.length; ; chars = Math.floor(chars * 0.8)) {
    const text = chars === body.length ? body : withFencesClosed(clip(body, Math.max(chars, 1)));
    const query = new URLSearchParams({ title, body: `${text}\n\n${footer}`.trimEnd() });
    const link = `${repoUrl}/issues/new?${query.toString().replaceAll('+', '%20')}`;
    if (link.length <= LINK_CHARS || chars <= 1) return link;
  }
}

/** One line of plain text. */
export function describeDelivery(delivery: Delivery, report?: FailureReport): string {
  const hasStopped = report?.status === 'stopped';
  if (delivery.via === 'none') return STOPPED;
  if (delivery.via === 'app')
    return hasStopped ? `${STOPPED} The App tells its issue, if it has one.` : 'Sent to the App, which files it.';
  if (delivery.via !== 'github') {
    const place =
      delivery.via === 'queue'
        ? 'It waits in the queue for `proofgate report --flush`.'
        : 'The queue could not be written either.';
    const lead = hasStopped ? `${STOPPED} Its issue, if it has one, was not told` : 'Not filed';
    return plainLine(`${lead}: ${delivery.problem.replace(/\.?$/, '.')} ${place}`);
  }
  const issue = plainLine(delivery.url ?? `#${delivery.number}`);
  return {
    created: `Filed as ${issue}`,
    recurred: `Counted${delivery.count ? ` (seen ${plural(delivery.count, 'time')})` : ''} on ${issue}`,
    'counted-before': `Already reported in ${issue}`,
    declined: `Not filed again: maintainers have closed or locked ${issue}`,
    stopped: STOPPED,
    'told-stopped': `It has stopped, and a comment now says so on ${issue}`,
    'dry-run': 'Dry run: nothing was filed.',
  }[delivery.outcome];
}

export function renderReportText({ title, body, status, statusReason }: FailureReport, advice: string[] = []): string {
  if (status === 'stopped') return plainText(paragraphs(`# ${title}`, `${STOPPED} ${statusReason ?? ''}`));
  const suggestions = advice.length > 0 && `Before you file it:\n${bullets(advice)}`;
  return plainText(paragraphs(`# ${title}`, body, suggestions));
}
