export interface JournalEntry {
  path: string;
  number: number;
  /** Where the copy of the original is, from the journal's folder. No file is there for one that was absent. */
  copy: string;
  /** The digest of the original. */
  original: string;
  /** The digests of what Proofgate put in its place. These may be dropped. */
  written: Set<string>;
  /** The digests of what a build left in its place. A person may have written one of these, so they are kept. */
  built: Set<string>;
  /** It is a build's or a reporter's, and goes back only at the end. */
  isOutput: boolean;
  /** Another program writes to it. */
  isLeftAlone: boolean;
}

/** One line of the journal. */
export type Note =
  | { saved: string; number: number; copy: string; original: string; isOutput: boolean }
  | { written: string; digest: string }
  | { built: string; digest: string }
  | { leftAlone: string }
  | { createdFolder: string }
  | { building: string[] };
