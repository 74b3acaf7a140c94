import type { CiReport } from '../../model/ci-report.js';
import { InputError } from '../../model/errors.js';
import type { Contents, Format, Reader, ReadOptions, Splitter } from './format.js';
import { JSON_FORMATS, KNOWN_FORMATS, LINE_FORMATS, XML_FORMATS } from './formats.js';
import { SARIF_RESULTS } from './scans/sarif-schema.js';
import { splitJson } from './syntax/json.js';
import { splitLines } from './syntax/lines.js';
import { splitXml } from './syntax/xml.js';
import { GO_EVENT_START } from './tests/go-test.js';

/** Enough of a file's start to tell its syntax. */
const HEAD_LENGTH = 20;
/** A log may start with `[INFO]`, so a bracket alone does not show JSON. */
const JSON_START = /^(?:\{|\[(?:[{\]]|$))/;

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
  private format = 'unknown';
  private splitter?: Splitter;
  private reader?: Omit<Reader<unknown>, 'take'>;
  private error?: string;

  constructor(
    private readonly file: string,
    private readonly options: ReadOptions = {},
  ) {}

  /** False once the report is known to be unreadable, so that the caller can stop. */
  write(text: string): boolean {
    return this.attempt(() => {
      if (this.splitter) return this.splitter.write(text);
      this.head = (this.head + text).trimStart().replace(/^\[\s+/, '[');
      if (this.head.length >= HEAD_LENGTH) this.begin();
    });
  }

  end(): CiReport {
    let contents: Contents | undefined;
    this.attempt(() => {
      if (!this.splitter && !this.head) throw new InputError('The report is empty.');
      (this.splitter ?? this.begin()).end();
      contents = this.reader?.finish();
    });
    const format = this.reader?.format?.() ?? this.format;
    const { file, error = `The file is in no known format. Proofgate reads ${KNOWN_FORMATS}.` } = this;
    return contents ? { file, format, ...contents } : { file, format, kind: 'unreadable', error };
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
    if (this.head.startsWith('<')) this.splitter = splitXml(this.dispatch(XML_FORMATS));
    else if (JSON_START.test(this.head) && !GO_EVENT_START.test(this.head))
      this.splitter = splitJson(this.dispatch(JSON_FORMATS), SARIF_RESULTS);
    else this.splitter = splitLines(this.dispatch(LINE_FORMATS));
    this.splitter.write(this.head);
    return this.splitter;
  }

  /** The first format to recognise a piece gets that piece and all that follow. */
  private dispatch<Piece>(formats: readonly Format<Piece>[]): (piece: Piece) => void {
    let reader: Reader<Piece> | undefined;
    let previous: Piece | undefined;
    return (piece) => {
      if (reader) return reader.take(piece);
      const format = formats.find(({ recognises }) => recognises(piece));
      if (format) {
        this.format = format.name;
        reader = format.start(this.options, previous);
        this.reader = reader;
        reader.take(piece);
      }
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
