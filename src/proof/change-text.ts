import type { TestName } from '../model/proof.js';
import type { Change, Version } from './change.js';
import { textOf } from './checkout/file-state.js';
import type { ChangeText } from './rules/compare.js';
import { differsFrom, testSource } from './rules/test-source.js';

/** Reads the change for the tests of one version: a test is edited if the other version lacks it in that form. */
export function changeText({ files }: Change, version: Version): ChangeText {
  const testFiles = files.filter(({ changesTests }) => changesTests);
  const textsOf = (side: Version, only?: string): string[] =>
    testFiles.flatMap((file) => (only === undefined || file.path === only ? (textOf(file[side]) ?? []) : []));
  const codeOf = (side: Version): string =>
    files.flatMap((file) => (file.changesCode && file[side] ? [file.path, textOf(file[side])] : [])).join('\n');
  const others = textsOf(version === 'after' ? 'before' : 'after');
  const known = new Map<string, boolean>();
  function isEdited({ name, file }: TestName): boolean {
    // The cases of a parametrised test share one source.
    const key = `${file}\0${name.replace(/(?<=\w)\[.*\]$/s, '')}`;
    if (!known.has(key)) known.set(key, differsFrom(name, textsOf(version, file), others));
    return known.get(key) === true;
  }
  return { code: { before: codeOf('before'), after: codeOf('after') }, isEdited };
}

/** For a report that names no file: the one changed file that holds the test. */
export function locateTest<T extends TestName>(test: T, { files }: Change, version: Version): T {
  if (test.file) return test;
  const holders = files.filter((file) => file.changesTests && testSource(textOf(file[version]) ?? '', test.name));
  return holders.length === 1 ? { ...test, file: holders[0]?.path } : test;
}
