// What the search for rivals keeps of a pull request. The App stores it as JSON, so a new field must be optional.

/** Hashes of texts, in rising order. Of a large set only the lowest are kept, which is a fair sample of it. */
export type HashSet = number[];

/** What a listing says of a pull request. */
export interface Outline {
  number: number;
  author?: string;
  headSha?: string;
  /** The branch that it would be merged into. */
  base?: string;
  /** The issues of its own repository that it closes. */
  closes: number[];
  /** The pull requests that it says it is built on. */
  buildsOn: number[];
  isBackport: boolean;
  title: HashSet;
  /** The title, and the start of the description. */
  text: HashSet;
}

/**
 * What a diff says, without lock files, changelogs and the like, which unrelated changes share. Its main files are
 * those that are no tests, unless it has only tests.
 */
export interface ChangeSketch {
  /** The most changed first, to name in a reason. */
  paths: string[];
  files: HashSet;
  pathWords: HashSet;
  /** Lines that it takes out of its main files. */
  removed: HashSet;
  /** Those, and the lines around its edits. */
  places: HashSet;
  /** Lines that are new in its main files, and in all its files. */
  added: HashSet;
  allAdded: HashSet;
  /** The words of the names that it adds or takes out. */
  editedWords: HashSet;
  /** The words that were not yet at the places that it edits. */
  newWords: HashSet;
  /** The stretches of its main files that it edits, by line number. A sketch stored by an older release has none. */
  stretches?: HashSet;
}

/** All that is kept of a pull request to compare it by. Of its text and code it holds only hashes. */
export interface Sketch extends Outline {
  /** Absent until its files have been read. */
  change?: ChangeSketch;
}
