import { fencedLines } from '../../markdown/parser.js';
import { paragraphs } from '../../text/markdown.js';
import { splitSentences } from '../../text/sentences.js';
import { shortTitle } from './draft.js';
import type { ReportCommand } from './report-command.js';
import { readOptions, unquoted } from './report-options.js';
import { isRemarkOn, isSmallTalk, withoutSmallTalk } from './small-talk.js';
import { parseKind, type WrittenKind } from './written-kind.js';

export type ReportRequest =
  | { action: 'help' | 'list-unfiled' }
  | { action: 'unknown-option'; option: string }
  | { action: 'file' | 'preview'; type?: WrittenKind; title: string; body: string };

const QUOTE_MARK = /^ {0,3}> ?/;
const FIELD = /^\*{0,2}(title|type)\*{0,2}:\*{0,2} +(.+)\n?/i;
/** Not a heading, a list, a fence or a `Label:` line. */
const OPENS_WITH_SENTENCE = /^\p{L}(?![^\n:]{0,30}:)/u;

/** What stands above the command, without greetings. A quote that is all there is becomes the report's own text. */
function textAbove(preceding: string): string {
  const inCode = fencedLines(preceding);
  const isChat = (line: string, at: number): boolean =>
    /[\p{L}@]/u.test(line) && !inCode.has(at) && !QUOTE_MARK.test(line) && isSmallTalk(line);
  const lines = preceding.split('\n').filter((line, at) => !isChat(line, at));
  const isOnlyQuote = lines.every((line) => QUOTE_MARK.test(line) || line.trim() === '');
  return (isOnlyQuote ? lines.map((line) => line.replace(QUOTE_MARK, '')) : lines).join('\n').trim();
}

/** Takes `Title:` and `Type:` lines from the top of the text below the command. */
function readFields(following: string): { title?: string; kind?: WrittenKind; below: string } {
  const fields: ReturnType<typeof readFields> = { below: following.replace(/^\n+/, '') };
  for (let field = FIELD.exec(fields.below); field; field = FIELD.exec(fields.below)) {
    const [line, name = '', value = ''] = field;
    const kind = parseKind(value.trim());
    if (/title/i.test(name) && !fields.title) fields.title = unquoted(value.trim());
    else if (kind && !fields.kind) fields.kind = kind;
    else break;
    fields.below = fields.below.slice(line.length);
  }
  return fields;
}

/** The words after the command are the title. If they are too long for one, they also go into the body. */
function readLine(words: string, above: string): { title: string; text?: string } {
  const said = withoutSmallTalk(unquoted(words));
  if (above && isRemarkOn(above, said)) return { title: '', text: said };
  const [sentence = ''] = splitSentences(said);
  const title = shortTitle(sentence.replace(/(?<!\.)[.:]$/, ''));
  return sentence === said && !title.endsWith('…') ? { title } : { title, text: said };
}

/**
 * What a `/report-issue` asks for. It takes redacted text, since it cuts titles. `repliesTo` is the comment that a
 * reply in a review thread answers, which stands in for a quote.
 */
export function readReportRequest(
  { args, following, preceding = '' }: Pick<ReportCommand, 'args' | 'following'> & { preceding?: string },
  repliesTo = '',
): ReportRequest {
  const options = readOptions(args);
  const { switches, words, unknown } = options;
  if (switches.includes('list-unfiled')) return { action: 'list-unfiled' };
  const asksForHelp = switches.includes('help');
  if ((asksForHelp && !words) || /^(?:help|-h|\?)$/i.test(words)) return { action: 'help' };
  if (unknown) return { action: 'unknown-option', option: unknown };

  const { below, ...fields } = readFields(following);
  const above = textAbove(preceding) || repliesTo;
  const given = options.title ?? fields.title;
  const line = given
    ? { title: given, text: withoutSmallTalk(words) }
    : readLine(asksForHelp ? `${words} --help` : words, above);
  // The text that comes first gives the title.
  const belowLeads = !line.title && !preceding.includes('>') && OPENS_WITH_SENTENCE.test(below) && !isSmallTalk(below);
  const own = [line.text, options.body, below].filter(Boolean).join('\n');
  return {
    action: switches.includes('dry-run') ? 'preview' : 'file',
    type: options.kind ?? fields.kind,
    title: line.title,
    body: belowLeads && !line.text ? paragraphs(own, above) : paragraphs(above, own),
  };
}
