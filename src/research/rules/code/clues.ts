import type { Issue } from '../../../model/issue.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { type BodyLine, bodyLines } from '../body-lines.js';

/** What an issue says about where its code is. Each list is in order of appearance. */
export interface CodeClues {
  /** Files as the text spells them, split at slashes: `['home', 'me', 'app', 'src', 'export.ts']`. */
  paths: string[][];
  /** Dotted or `::` names, split likewise: `['org', 'acme', 'Exporter', 'write']`. */
  modules: string[][];
  /** Names that look like code: `exportRows`, `max_rows`. */
  identifiers: string[];
  /** The fixed wording of error messages. */
  messages: string[];
}

const MAX_CLUES = 40;
const MAX_MESSAGES = 3;
const MAX_TOKEN_CHARS = 300;

const TOKEN = /[\p{L}\d_.@+~/\\:-]+/gu;
/** Chinese and Japanese put no space between a sentence and a file name in it. */
const UNSPACED_TEXT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const SOMEONE_ELSES = anyWordingExactly(
  {
    pattern: /(?:^|[/:( "])(?:node_modules|(?:site|dist)-packages|pkg\/mod|gems|\.cargo)\//,
    example: 'at parse (/app/node_modules/yaml/parse.js:3:1)',
  },
  {
    pattern: /(?:^|[/:( "])(?:\.rustup|rustc\/[\da-f]{40}|python\d[\d.]*)\//,
    example: 'File "/usr/lib/python3.12/json/decoder.py"',
  },
  { pattern: /\bnode:\w/, example: 'at readFileSync (node:fs:441:20)' },
);
const TICKED_BOX = /^(?:[-*+]|\d+[.)]) +\[x\]/i;
const LINK_TO_FILE = /^https?:\/\/[^/]+\/[^/]+\/[^/]+\/(?:blob|blame)\/[^/]+\//;
const FILE_NAME = /\.[a-z][a-z\d]{0,9}$|^(?:Docker|Make|Jenkins|Gem|Just)file$/;
const PROSE = wording(/^(?:e\.g|i\.e|and\/or|n\/a|w\/o?|[\d/.]+)$/i, 'and/or');
const JVM_FRAME = /^at (?:[\w.@]+\/+)?([\w.$<>]+)\((\w+\.\w+):\d+\)/;
const MODULE = /^[A-Za-z_]\w*(?:(?:\.|::)[A-Za-z_]\w*)+$/;
const LOOKS_LIKE_CODE = /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/;
const NAMES_NO_CODE = anyWordingExactly(
  {
    pattern: /^(?:Git(?:Hub|Lab)|(?:Java|Type)Script|(?:mac|iPad)OS|PowerShell|iPhone|(?:Postgre|My)SQL|VSCode)$/,
    example: 'TypeScript',
  },
  {
    pattern: /^(?:Type|Value|Key|Index|Range|Syntax|Reference|Runtime|Attribute|Assertion)Error$/,
    example: 'ValueError',
  },
);
/** Where a message has its changing parts: after a label, in quotes, or at a number or a path. */
const MESSAGE_BREAK = /: |['"`][^'"`]{0,200}['"`]|[()[\]{}<>,=]| \S{0,200}[\d/\\]\S{0,200}/;

/** Without a line and column after it, or the punctuation of the sentence around it. */
function bare(token: string): string {
  return token
    .replaceAll('\\', '/')
    .replace(/[.:-]+$/, '')
    .replace(/(?::\d+(?:-\d+)?){1,2}$|(?<=\.\w{1,9})::.*$/, '');
}

/** The lines that may speak of the project's code. A form's pledges and the frames of libraries do not. */
export function linesAboutCode(body: string): BodyLine[] {
  const isLibraryFrame = ({ kind, text }: BodyLine): boolean =>
    kind === 'frame' && SOMEONE_ELSES.test(text.replaceAll('\\', '/'));
  return bodyLines(body).filter((line) => !isLibraryFrame(line) && !TICKED_BOX.test(line.text));
}

/** `at org.acme.Sink.write(Sink.java:8)` is in `org/acme/Sink.java`. */
function jvmFramePath(line: string): string | undefined {
  const [, method, file] = JVM_FRAME.exec(line) ?? [];
  return method && [...method.split('.').slice(0, -2), file].join('/');
}

function messageIn(line: string): string[] {
  const [longest] = line
    .split(MESSAGE_BREAK)
    .map((part) => part.trim())
    .filter((part) => part.length >= 16 && part.length <= 120 && part.split(' ').length >= 3)
    .sort((a, b) => b.length - a.length);
  return longest ? [longest] : [];
}

function firstFew(values: string[], max = MAX_CLUES): string[] {
  return [...new Set(values)].slice(0, max);
}

export function codeClues({ title, body }: Pick<Issue, 'title' | 'body'>): CodeClues {
  const lines = linesAboutCode(body);
  const text = [title, ...lines.map((line) => jvmFramePath(line.text) ?? line.text)]
    .join('\n')
    .replace(UNSPACED_TEXT, ' ');
  const tokens = (text.match(TOKEN) ?? [])
    .filter((token) => token.length <= MAX_TOKEN_CHARS)
    .map((token) => bare(token).replace(LINK_TO_FILE, '/'))
    .filter(
      (token) => !SOMEONE_ELSES.test(token) && !PROSE.test(token) && !/^https?:\/\/(?!localhost|127\.)/.test(token),
    );
  const paths = tokens.filter((token) => token.includes('/') || FILE_NAME.test(token));
  const names = tokens.filter((token) => !token.includes('/')).flatMap((token) => token.split(/[^\w]+/));
  return {
    paths: firstFew(paths).map((path) => path.split('/').filter((part) => !/^\.{0,2}$/.test(part))),
    modules: firstFew(tokens.filter((token) => MODULE.test(token))).map((name) => name.split(/\.|::/)),
    identifiers: firstFew(
      names.filter((name) => name.length >= 5 && LOOKS_LIKE_CODE.test(name) && !NAMES_NO_CODE.test(name)),
    ),
    messages: firstFew(
      lines.flatMap((line) => (line.kind === 'error' ? messageIn(line.text) : [])),
      MAX_MESSAGES,
    ),
  };
}
