import type { CiReport } from '../../model/ci-report.js';
import { InputError } from '../../model/errors.js';
import type { Contents, Format, Reader, ReadOptions, Splitter } from './format.js';
import { JSON_FORMATS, JSON_SHRINKERS, KNOWN_FORMATS, LINE_FORMATS, XML_FORMATS } from './formats.js';
import { splitJson } from './syntax/json.js';
import { splitLines } from './syntax/lines.js';
import { splitXml } from './syntax/xml.js';
import { GO_EVENT_START } from './tests/go-test.js';
import { UNREAD_JSON, UNREAD_TEXT, UNREAD_XML, type Unread } from './unread.js';

/** Enough of a file's start to tell its syntax. */
const HEAD_LENGTH = 20;
/** A log may start with `[INFO]`, so a bracket alone does not show JSON. */
const JSON_START = /^(?:\{|\[(?:[{\]]|$))/;
/** What `npm test > report.json` writes before the report. */
const NPM_BANNER = /^(?:> .*[\r\n]\s*)+/;
const ARCHIVE_STARTS = ['PK\u0003\u0004', '\u001f'];

/**
 * Reads one CI report from chunks of text, and tells its format from its content.
 *
 * @example
 * const reader = new ReportReader('junit.xml');
 * reader.write('<testsuite><testcase name="adds"/></testsuite>');
 * reader.end(); // { kind: 'tests', format: 'junit', tests: 1, failed: 0, ... }
 */
export class ReportReader {
  private head = '';
  private splitter?: Splitter;
  private format?: Pick<Format<unknown>, 'name' | 'kind'>;
  private reader?: Omit<Reader<unknown>, 'take'>;
  private unread?: Omit<Unread<unknown>, 'recognises'>;
  private error?: string;

  constructor(
    private readonly file: string,
    private readonly options: ReadOptions = {},
  ) {}

  /** False once the report is known to be unreadable, so that the caller can stop. */
  write(text: string): boolean {
    return this.attempt(() => {
      if (this.splitter) return this.splitter.write(text);
      this.head = (this.head + text)
        .trimStart()
        .replace(NPM_BANNER, '')
        .replace(/^\[\s+/, '[');
      const mayBeBanner = /^> .{0,4000}$/.test(this.head);
      if (this.head.length >= HEAD_LENGTH && !mayBeBanner) this.begin();
    });
  }

  end(): CiReport {
    let contents: Contents | undefined;
    this.attempt(() => {
      if (!this.splitter && !this.head) throw new InputError('The report is empty.');
      (this.splitter ?? this.begin()).end();
      contents = this.reader?.finish();
    });
    const { name: format = 'unknown', kind: expected } = this.reader?.format?.() ?? this.format ?? {};
    if (contents) return { file: this.file, format, ...contents };
    return { file: this.file, format, kind: 'unreadable', error: this.cause(), ...(expected && { expected }) };
  }

  private cause(): string {
    const { unread, reader, error } = this;
    if (unread && !reader) return `The file is ${unread.title}, which Proofgate does not read. ${unread.instead}`;
    return error ?? `The file is in no known format. Proofgate reads ${KNOWN_FORMATS}.`;
  }

  private attempt(step: () => void): boolean {
    try {
      if (!this.error) step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
    }
    return !this.error;
  }

  private begin(): Splitter {
    const { head } = this;
    if (ARCHIVE_STARTS.some((start) => head.startsWith(start))) {
      throw new InputError('The file is a zip or gzip archive. Unpack it first.');
    }
    if (head.startsWith('<')) this.splitter = splitXml(this.dispatch(XML_FORMATS, UNREAD_XML));
    else if (JSON_START.test(head) && !GO_EVENT_START.test(head)) {
      this.splitter = splitJson(this.dispatch(JSON_FORMATS, UNREAD_JSON), JSON_SHRINKERS);
    } else this.splitter = splitLines(this.dispatch(LINE_FORMATS, UNREAD_TEXT));
    this.splitter.write(head);
    return this.splitter;
  }

  /** The first format to recognise a piece gets that piece and all that follow. */
  private dispatch<Piece>(formats: Format<Piece>[], unread: Unread<Piece>[]): (piece: Piece) => void {
    let reader: Reader<Piece> | undefined;
    let previous: Piece | undefined;
    return (piece) => {
      if (reader) return reader.take(piece);
      const format = formats.find(({ recognises }) => recognises(piece));
      if (format) {
        this.format = format;
        reader = format.start(this.options, previous);
        this.reader = reader;
        reader.take(piece);
      } else this.unread ??= unread.find(({ recognises }) => recognises(piece));
      previous = piece;
    };
  }
}

/** Reads a report that is already text, such as what a test command printed. */
export function parseCiReport(file: string, text: string, options?: ReadOptions): CiReport {
  const reader = new ReportReader(file, options);
  reader.write(text);
  return reader.end();
}
