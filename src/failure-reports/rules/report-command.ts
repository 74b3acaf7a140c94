import { type CommandLine, withoutCode } from '../../markdown/commands.js';
import { normaliseText } from '../../text/text.js';
import { anyWording, wording } from '../../text/wordings.js';
import { isSmallTalk } from './small-talk.js';

export interface ReportCommand extends CommandLine {
  /** Everything before the command, as written. */
  preceding: string;
  /** Another `/report-issue` follows, which ends this one's text. */
  hasSecond: boolean;
}

/** With its usual misspellings, and the punctuation that people put after it. */
const NAME = wording(/(?<=^|\s)\*{0,2}\/report[-_ ]?issue\*{0,2}(?:[:,.!]?(?:[ \t]+|$))/i, 'Good catch. /report-issue');
const SENTENCE_ENDS = anyWording(
  { pattern: /(?<!\be\.g|\bi\.e|^\s*\d+)[.!?…。]["')]? +$/, example: 'Good catch. ' },
  { pattern: /^(?:@[\w-]+[,:]? +)+$/, example: '@proofgate ' },
);
const PAUSE = wording(/(?:,| [-–—]|\bplease) +$/i, 'Good catch, ');
/** As in "Thanks. /report-issue is broken". */
const TALKS_ABOUT_IT = anyWording({
  pattern: /^(?:is|was|does|did|has|can|will|would|should|only|also|works|worked|files|seems|command)\b/,
  example: 'is broken',
});

/** A command may follow a sentence on its line, but in "you can use /report-issue" it is only mentioned. */
function isMeant(lead: string, args: string): boolean {
  if (/^ {0,3}$/.test(lead)) return true;
  if (/^\s*>/.test(lead) || TALKS_ABOUT_IT.test(args.replace(/n['’]t\b/, ''))) return false;
  const end = lead.slice(-200);
  return SENTENCE_ENDS.test(end) || (PAUSE.test(end) && isSmallTalk(lead));
}

/** The first `/report-issue` of a comment. Unlike other commands, it may stand right under a quote. */
export function findReportCommand(body: string): ReportCommand | undefined {
  const text = normaliseText(body);
  if (!/\/report/i.test(text)) return undefined;
  const lines = text.split('\n');
  const [first, second] = withoutCode(text).flatMap((masked, line) => {
    const match = NAME.exec(masked);
    if (!match) return [];
    const lead = lines[line]?.slice(0, match.index) ?? '';
    const args = lines[line]?.slice(match.index + match[0].length).trim() ?? '';
    return isMeant(lead, args) ? [{ line, lead, args }] : [];
  });
  if (!first) return undefined;
  return {
    name: 'report-issue',
    args: first.args,
    line: first.line,
    preceding: [...lines.slice(0, first.line), first.lead].join('\n'),
    following: lines.slice(first.line + 1, second?.line).join('\n'),
    hasSecond: second !== undefined,
  };
}
