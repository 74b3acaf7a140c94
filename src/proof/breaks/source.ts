import type { Breaking } from '../../languages/breaks/breaking.js';
import { descendants, field, isComment, type Node, parts, statementsOf } from '../../languages/breaks/tree.js';
import { asksForEnvironment, reportsImpossible } from '../../languages/breaks/untestable.js';
import { languageOf } from '../../languages/index.js';
import { bracketValue, countBefore, readPlainly, type SourceLine, type SourceToken, splitLines } from './lines.js';
import { parse } from './parse.js';

const MAX_PARSED_LENGTH = 1_000_000;
/** A longer stretch that the grammar cannot read may hide whole functions. */
const MAX_UNREAD_LINES = 5;
/** Formatters add and remove these, and the words that declare a variable or a function say nothing of what it does. */
const LAYOUT = /^(?:[;,{}"'`]|var|let|const|mut|function|=>|export|\\\r?\n|\s*)$/;
const OPERATION = /^(?:binary|unary|member|selector|field|boolean|not|comparison|attribute)/;

/** A named function, or the code of a file that lies outside them all. */
export interface Unit {
  source: FileVersion;
  key: string;
  name?: string;
  node?: Node;
  /** Its own lines of code, without those of the functions declared in it. */
  lines: SourceLine[];
}

/** One version of one file. */
export interface FileVersion {
  path: string;
  text: string;
  lines: SourceLine[];
  /** The first is the code outside functions. */
  units: [Unit, ...Unit[]];
  syntax?: { language: Breaking; root: Node; inert: Map<Node, 'comment' | 'type' | 'other'> };
  mentions: Map<string, Node[]>;
}

function blankSource(path: string, text: string): FileVersion {
  const source = { path, text, lines: splitLines(text), mentions: new Map() } as FileVersion;
  source.units = [{ source, key: '', lines: [] }];
  return source;
}

export function readPlain(path: string, text: string): FileVersion {
  const source = blankSource(path, text);
  readPlainly(source.lines);
  source.units[0].lines = source.lines.filter(({ isCode }) => isCode);
  return source;
}

function isLayout({ text, isNamed, type, parent }: Node): boolean {
  if (parent?.type === 'parenthesized_expression' && !isNamed) return !OPERATION.test(parent.parent?.type ?? '');
  if (parent?.type === 'formal_parameters' && !isNamed) return true;
  if (type === 'mutable_specifier') return true;
  if (type === 'jsx_text') return text.trim() === '';
  return /^string_(?:start|end)$/.test(type) || (!isNamed && LAYOUT.test(text));
}

/** An error for what cannot happen, or an `if` that guards nothing but such errors and logging. */
function isIdle(node: Node, language: Breaking): boolean {
  if (/^(?:throw|raise|expression)_statement$/.test(node.type) && reportsImpossible(node.text)) return true;
  const branch = node.type === 'expression_statement' ? parts(node)[0] : node;
  if (!branch?.type.startsWith('if_') || field(branch, 'initializer')) return false;
  const branches = branch.children.filter((child) => child.field === 'consequence' || child.field === 'alternative');
  const body = branches.flatMap(statementsOf);
  return body.length > 0 && body.every((part) => language.inertness(part) || isIdle(part, language));
}

/** A last `return` without a value does what the end of the function does. */
function isIdleReturn({ type, text, parent, end }: Node, language: Breaking): boolean {
  const isBare = type === 'return_statement' && /^return(?: None| undefined)?;?$/.test(text);
  return (
    isBare && parent?.parent !== undefined && language.isFunction(parent.parent) && parts(parent).at(-1)?.end === end
  );
}

function inertnessOf(node: Node, language: Breaking): ReturnType<Breaking['inertness']> {
  const isFirstBranch = /^(?:el)?if_/.test(node.parent?.type ?? '') && node.field !== 'alternative';
  if (isFirstBranch && asksForEnvironment(field(node.parent, 'condition')?.text ?? '')) return 'other';
  return language.inertness(node) ?? (isIdleReturn(node, language) || isIdle(node, language) ? 'other' : undefined);
}

function standsAlone({ start, end, line, endLine }: Node, { text, lines }: FileVersion): boolean {
  const [first, last] = [lines[line - 1], lines[endLine - 1]];
  if (!first || !last) return false;
  return (
    /^\s*$/.test(text.slice(first.start, start)) &&
    /^[\s;,]*(?:$|\/\/|#)/.test(text.slice(end, last.start + last.text.length))
  );
}

/** Gives each line its tokens and names, and each named function its lines. */
function readTree(source: FileVersion, { language, root, inert }: NonNullable<FileVersion['syntax']>): void {
  const owners: Unit[] = [];
  const keys = new Map<string, number>();

  function openUnit(node: Node, outer: Unit): Unit {
    const naming = language.isFunction(node) ? language.naming(node) : undefined;
    if (!naming) return outer;
    const { name, owner, declaration } = naming;
    const path = [outer.key || owner, name].filter(Boolean).join('.');
    keys.set(path, (keys.get(path) ?? 0) + 1);
    const unit = { source, key: keys.get(path) === 1 ? path : `${path}#${keys.get(path)}`, name, node, lines: [] };
    source.units.push(unit);
    if (declaration && standsAlone(declaration, source)) {
      for (let line = declaration.line; line <= declaration.endLine; line++) owners[line] = unit;
    }
    return unit;
  }

  function readLeaf(node: Node, { counts, isCode }: { counts: boolean; isCode: boolean }): void {
    const name = node.type.includes('identifier') ? node : undefined;
    if (name)
      source.mentions
        .set(name.text, source.mentions.get(name.text) ?? [])
        .get(name.text)
        ?.push(name);
    let start = node.start;
    // A string may span lines.
    for (const [at, piece] of node.text.split('\n').entries()) {
      const line = source.lines[node.line - 1 + at];
      const text = node.type === 'jsx_text' ? piece.trim() : piece.replace(/\r$/, '');
      if (!line || (!node.isNamed && !text)) continue;
      line.isCode ||= isCode;
      if (name) line.names.push(name);
      if (!node.isNamed) line.balance += bracketValue(text);
      if (counts && text && !isLayout(node)) line.tokens.push({ text, start, name });
      start += piece.length + 1;
    }
  }

  function visit(node: Node, unit: Unit, outer: { counts: boolean; isCode: boolean }): void {
    const why = isComment(node) ? 'comment' : outer.counts && inertnessOf(node, language);
    if (why) inert.set(node, why);
    if (why === 'comment') return;
    const state = why ? { counts: false, isCode: Boolean(unit.node) || !standsAlone(node, source) } : outer;
    // The text of some strings lies between their children.
    if (node.children.length === 0 || node.type === 'string_content') readLeaf(node, state);
    else {
      const inner = state.counts ? openUnit(node, unit) : unit;
      for (const child of node.children) visit(child, inner, state);
    }
  }

  visit(root, source.units[0], { counts: true, isCode: true });
  for (const line of source.lines) if (line.isCode) (owners[line.number] ?? source.units[0]).lines.push(line);
}

/** Undefined where the file has no grammar, or is too long or too deep to parse. */
export async function readParsed(path: string, text: string): Promise<FileVersion | undefined> {
  const language = languageOf(path)?.breaking;
  if (!language || text.length > MAX_PARSED_LENGTH) return undefined;
  const source = blankSource(path, text);
  const root = await parse(text, language.grammarOf(path), (offset) =>
    Math.max(1, countBefore(source.lines, offset + 1)),
  );
  if (!root) return undefined;
  source.syntax = { language, root, inert: new Map() };
  readTree(source, source.syntax);
  return source;
}

export function isGarbled({ syntax }: FileVersion): boolean {
  const nodes = syntax ? descendants(syntax.root) : [];
  return nodes.some(({ type, line, endLine }) => type === 'ERROR' && endLine - line >= MAX_UNREAD_LINES);
}

/** The mentions of a name in the file, or in one node of it. */
export function mentionsOf({ mentions }: FileVersion, name: string, within?: Node): Node[] {
  const all = mentions.get(name) ?? [];
  return within ? all.slice(countBefore(all, within.start), countBefore(all, within.end)) : all;
}

export function tokensOf({ start, end, line, endLine }: Node, { lines }: FileVersion): SourceToken[] {
  return lines
    .slice(line - 1, endLine)
    .flatMap(({ tokens }) => tokens.filter((token) => token.start >= start && token.start < end));
}
