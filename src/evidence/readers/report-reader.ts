import type { CiReport } from '../../model/ci-report.js';
import { InputError } from '../../model/errors.js';
import { cargoBench } from './benchmarks/cargo.js';
import { goBench } from './benchmarks/go.js';
import { JSON_BENCHMARKS } from './benchmarks/json.js';
import { cobertura } from './cobertura.js';
import type { Contents, Format, Reader, Splitter } from './format.js';
import { goCover } from './go-cover.js';
import { jacoco } from './jacoco.js';
import { junit } from './junit.js';
import { lcov } from './lcov.js';
import { sarif } from './sarif.js';
import { SARIF_RESULTS } from './sarif-schema.js';
import { splitJson } from './syntax/json.js';
import { splitLines } from './syntax/lines.js';
import { splitXml } from './syntax/xml.js';

const XML_FORMATS = [junit, cobertura, jacoco];
const JSON_FORMATS = [sarif, ...JSON_BENCHMARKS];
const LINE_FORMATS = [lcov, goCover, goBench, cargoBench];

const KNOWN_FORMATS =
  'JUnit XML, SARIF, LCOV, Cobertura, JaCoCo, Go coverage, the output of `go test -bench` or `cargo bench`, ' +
  'or the JSON of pytest-benchmark, JMH, Google Benchmark, hyperfine or vitest bench';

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
  private reader?: { finish(): Contents };
  private error?: string;

  constructor(private readonly file: string) {}

  /** False once the report is known to be unreadable, so that the caller can stop. */
  write(text: string): boolean {
    return this.attempt(() => {
      if (this.splitter) return this.splitter.write(text);
      // A log may start with `[INFO]`, so a bracket alone does not show JSON.
      this.head = (this.head + text).trimStart().replace(/^\[\s+/, '[');
      if (this.head !== '' && this.head !== '[') this.begin();
    });
  }

  end(): CiReport {
    let contents: Contents | undefined;
    this.attempt(() => {
      if (!this.splitter && !this.head) throw new InputError('The report is empty.');
      (this.splitter ?? this.begin()).end();
      contents = this.reader?.finish();
    });
    const { file, format, error = `The file is in no known format. Proofgate reads ${KNOWN_FORMATS}.` } = this;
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
    else if (/^(?:\{|\[(?:[{\]]|$))/.test(this.head))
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
        reader = format.start(previous);
        this.reader = reader;
        reader.take(piece);
      }
      previous = piece;
    };
  }
}
