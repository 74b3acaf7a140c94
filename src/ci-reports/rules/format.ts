import type { CiReport, UnreadableReport } from '../../model/ci-report.js';

type WithoutOrigin<Report> = Report extends unknown ? Omit<Report, 'file' | 'format'> : never;

export type Contents = WithoutOrigin<Exclude<CiReport, UnreadableReport>>;

export interface ReadOptions {
  /** List every test case. Without it, a test report's memory does not grow with the tests that passed. */
  cases?: boolean;
  /** Give each listed case its `details`. */
  details?: boolean;
}

/** `take` and `finish` throw an `InputError` that says why the report cannot be trusted. */
export interface Reader<Piece> {
  take(piece: Piece): void;
  finish(): Contents;
  /** For a reader of several formats that start alike: the one that it has found. */
  format?(): Pick<Format<Piece>, 'name' | 'kind'>;
}

/** A report format. Its pieces are those of its syntax: XML events, JSON values or lines. */
export interface Format<Piece> {
  /** The `format` of its reports. */
  name: string;
  /** Its name in a message. */
  title: string;
  kind: Contents['kind'];
  recognises(piece: Piece): boolean;
  /** `previous` came just before the piece that was recognised. */
  start(options: ReadOptions, previous?: Piece): Reader<Piece>;
}

/** Cuts chunks of text into pieces, wherever the chunks happen to end. */
export interface Splitter {
  write(text: string): void;
  end(): void;
}
