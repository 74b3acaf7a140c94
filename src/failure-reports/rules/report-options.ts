import { wordSet } from '../../text/patterns.js';
import { anyWording, wording } from '../../text/wordings.js';
import { parseKind, type WrittenKind } from './written-kind.js';

/** The line of a `/report-issue`, taken apart. */
export interface ReportOptions {
  kind?: WrittenKind;
  title?: string;
  body?: string;
  /** Such as `dry-run`. */
  switches: string[];
  /** What looks like an option and is none. */
  unknown?: string;
  /** The words that are left. */
  words: string;
}

/** A phone's keyboard turns two hyphens into a dash, and straight quotes into curly ones. */
const DASHES = '(?:--|[–—])';
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|“[^“”]*”|'.*?'(?=\s|$)|‘[^‘]*?’(?=\s|$)`;
const OPTION = new RegExp(`^${DASHES}([a-z][\\w-]*)(?:=.*)?$`, 'i');
const TYPE_OPTION = wording(
  new RegExp(`(?<=^| )(?:${DASHES}type[= ]|type=|^type: ?)(${QUOTED}|\\S+)`, 'i'),
  '--type bug',
);
const SWITCHES = wordSet('dry-run list-unfiled help');
/** A mistyped `--dry-run` must not file anything, and a label must not end up in the title. */
const STRAY_AT_END = wording(
  new RegExp(` (${DASHES}(?:(?:dry|list-)\\S*$|(?:labels?|assignee|priority)(?=[= ]\\S+$)))`, 'i'),
  'Export fails --dryrun',
);
/** What follows an option's name in a sentence about that option. */
const SPEAKS_OF_OPTION = wording(/^(?:is|does|flag|option)\b/, 'flag is ignored');

const optionIn = (word = ''): string | undefined => OPTION.exec(word)?.[1]?.toLowerCase();

export function unquoted(text: string): string {
  return new RegExp(`^(?:${QUOTED})$`).test(text) ? text.slice(1, -1).replaceAll('\\"', '"') : text;
}

/** Takes `--title "…"` out of a line. Without quotes the value runs to the next option. */
function takeText(line: string, names: string, letter: string): [value: string | undefined, rest: string] {
  const name = `(?<=^| )(?:${DASHES}(?:${names})[= ]|(?:${names})=|-${letter} (?=["“']))`;
  const match = new RegExp(`${name}(?:(${QUOTED})|(.+?)(?= ${DASHES}[a-z]|$))`, 'i').exec(line);
  if (!match) return [undefined, line];
  const [whole, quoted, plain = ''] = match;
  const lead = line.slice(0, match.index);
  // In "the --title flag is ignored", the option is what the report is about.
  const isWord = lead.split(' ').some((word) => word && !optionIn(word) && !parseKind(word));
  if (!quoted && (isWord || SPEAKS_OF_OPTION.test(plain))) return [undefined, line];
  return [quoted ? unquoted(quoted) : plain, lead + line.slice(match.index + whole.length).trimStart()];
}

const MARKED_KIND = anyWording(
  { pattern: /^[[(]([a-z -]+)[\])]:?(?: |$)/, example: '[bug] Export fails' },
  { pattern: /^([a-z_-]+(?: request| report)?)(?:[:,]| [-–—]|\.?$)(?: |$)/, example: 'Bug: export fails' },
);
/** After these, a type's name is the subject of the title: "bug in the export", "gap between the cards". */
const GOES_ON = wordSet('in on of for with when while where between at from is are was that and or');
/** In these phrases the type's name is part of a longer name, and so stays in the title. */
const COMPOUND = anyWording(
  {
    pattern: /^bug (?:reports?|tracker|templates?|labels?|fix(?:es)?|icon|list|count)\b/,
    example: 'bug report form loses files',
  },
  {
    pattern:
      /^feature (?:flags?|toggles?|gates?|branch(?:es)?|detection|list|matrix|requests? (?:form|template|page|link|label))/,
    example: 'feature flags are ignored',
  },
  {
    pattern:
      /^(?:gap (?:analysis|property|size)|(?:idea|suggestion|proposal|wish|improvement|defect|friction|usability) )/,
    example: 'wish list is empty',
  },
);

/** Takes the type from the front of the words, unless the word belongs to the title. */
function takeKind(words: string): [kind: WrittenKind | undefined, rest: string] {
  const marked = MARKED_KIND.exec(words);
  const markedKind = parseKind(marked?.[1] ?? marked?.[2] ?? '');
  if (marked && markedKind) return [markedKind, words.slice(marked[0].length)];

  const [name = '', ...others] = words.split(/(?<!^feature(?= request )) /i);
  const kind = parseKind(name);
  const rest = others.join(' ');
  const isTitleCase = others.length > 1 && words.split(' ').every((word) => !/^[a-z]{4}/.test(word));
  const isCapitalised = /^[A-Z][a-z]+(?: |$)/.test(name);
  const startsAnew = !/^[a-z]/.test(rest) && !(isCapitalised && (isTitleCase || /^#?\d/.test(rest)));
  const isPartOfTitle = isCapitalised || GOES_ON.has(others[0] ?? '') || COMPOUND.test(words);
  return kind && (startsAnew || name.includes('-') || !isPartOfTitle) ? [kind, rest] : [undefined, words];
}

/** Switches count at either end. Within a title, as in "deploy --dry-run writes files", one is just a word. */
function takeSwitches(line: string): [switches: string[], rest: string] {
  const words = line.split(' ').filter(Boolean);
  const isSwitch = (word: string): boolean => SWITCHES.has(optionIn(word) ?? '') || !!parseKind(optionIn(word) ?? '');
  const from = words.findIndex((word) => !isSwitch(word));
  const to = words.findLastIndex((word) => !isSwitch(word)) + 1;
  const switches = from === -1 ? words : [...words.slice(0, from), ...words.slice(to)];
  return [switches.flatMap((word) => optionIn(word) ?? []), words.slice(Math.max(from, 0), to).join(' ')];
}

export function readOptions(args: string): ReportOptions {
  const [title, withoutTitle] = takeText(args.replace(/\s+/g, ' '), 'title', 't');
  const [body, withoutBody] = takeText(withoutTitle, 'body|description', 'b');
  const typeOption = TYPE_OPTION.exec(withoutBody);
  const optionKind = parseKind(unquoted(typeOption?.[1] ?? ''));
  const [outer, line] = takeSwitches(optionKind ? withoutBody.replace(TYPE_OPTION, '') : withoutBody);
  const flagKind = optionKind ?? outer.map(parseKind).find(Boolean);
  const [wordKind, afterKind] = flagKind ? [undefined, line] : takeKind(line);
  const [inner, words] = takeSwitches(afterKind);

  const [first = ''] = words.split(' ');
  const isUnknown =
    optionIn(first) && (!wordKind || title !== undefined || /^(?:dry|list-)/.test(optionIn(first) ?? ''));
  const stray = isUnknown ? first : STRAY_AT_END.exec(words)?.[1];
  const unknown = stray && optionIn(stray) === 'type' ? typeOption?.[0] : stray;
  const isKnown = SWITCHES.has(optionIn(stray) ?? '');
  return {
    kind: flagKind ?? wordKind,
    title,
    body,
    switches: [...outer, ...inner],
    words,
    unknown: isKnown ? undefined : unknown,
  };
}
