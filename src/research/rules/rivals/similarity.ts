import type { ChangeSketch, Outline, Sketch } from '../../../model/sketch.js';
import { overlap } from './hash-set.js';

type Whole = Outline & { change: ChangeSketch };

/**
 * Fitted on pairs that maintainers marked as duplicates, and against the pull requests of busy queues, where many work
 * side by side. docs/accuracy.md names the data.
 */
const WEIGHTS = {
  files: 1.7,
  stretches: 2.75,
  places: 3.3,
  removed: 3.6,
  editedWords: 2.95,
  newWords: 2.65,
  text: 1.25,
  subjectMissed: -2.85,
  startsFromEarlier: -2.5,
  isOnlyNearby: -1.4,
  distance: -0.45,
};

/** From this many points on, two pull requests make the same change. */
export const SAME_CHANGE_POINTS = 6.8;

/** How many issues and pull requests lie between two that count as close, and as far apart as can be. */
const NUMBERS_APART = { close: 50, far: 5000 };

/** Duplicates mostly arrive close together, while the longer a queue is, the more of it is alike by chance. */
export function distanceOf(newer: Outline, earlier: Outline): number {
  const { close, far } = NUMBERS_APART;
  return Math.log(Math.min(far, Math.max(close, newer.number - earlier.number)) / close);
}

/**
 * A change's subject is the words that are both in its title and in its edits, without those of the paths. This is the
 * share of them that the other pull request neither says nor edits.
 */
function subjectMissed(one: Whole, other: Whole): number {
  const ofPaths = new Set([...one.change.pathWords, ...other.change.pathWords]);
  const edited = new Set(one.change.editedWords);
  const subject = one.title.filter((word) => edited.has(word) && !ofPaths.has(word));
  const known = new Set([...other.text, ...other.change.editedWords]);
  return subject.filter((word) => !known.has(word)).length / (subject.length || 1);
}

function measure(newer: Whole, earlier: Whole): Record<keyof typeof WEIGHTS, number> {
  const [ours, theirs] = [newer.change, earlier.change];
  const places = overlap(ours.places, theirs.places);
  const stretches = ours.stretches && theirs.stretches && overlap(ours.stretches, theirs.stretches);
  const removed = overlap(ours.removed, theirs.removed).ofSmaller;
  const editedWords = overlap(ours.editedWords, theirs.editedWords).ofSmaller;
  const newWords = Math.sqrt(overlap(ours.newWords, theirs.newWords).likeness);
  return {
    files: Math.sqrt(overlap(ours.files, theirs.files).likeness),
    // An older stored sketch has no line numbers, so the text around its edits stands in for them.
    stretches: Math.sqrt((stretches ?? places).likeness),
    places: places.ofSmaller,
    removed,
    editedWords,
    newWords,
    text: Math.sqrt(overlap(newer.text, earlier.text).likeness),
    subjectMissed: (subjectMissed(newer, earlier) + subjectMissed(earlier, newer)) / 2,
    // It edits lines that the earlier one brings in, so it follows that one up.
    startsFromEarlier: Math.sqrt(overlap(ours.places, theirs.added).ofSecond),
    // They work side by side, and neither take out nor write the same things.
    isOnlyNearby: Number(removed < 0.5 && (newWords === 0 || editedWords < 0.3)),
    distance: distanceOf(newer, earlier),
  };
}

/** Points for how alike two changes are. Two that share no file get none. */
export function similarityOf(newer: Sketch, earlier: Sketch): number {
  if (!newer.change || !earlier.change || overlap(newer.change.files, earlier.change.files).likeness === 0) return 0;
  const measures = measure({ ...newer, change: newer.change }, { ...earlier, change: earlier.change });
  return (Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[]).reduce((sum, key) => sum + WEIGHTS[key] * measures[key], 0);
}
