import { groupBy } from '../../../../text/group-by.js';
import type { DiffFile } from '../diff.js';
import { changedSettings, type Loosening, type SettingLine } from './setting-lines.js';

/** A setting whose value says how much is demanded. */
export interface Dial {
  says: string;
  files?: RegExp;
  key: RegExp;
  /** Must be found in the file's path, on the line or in the lines that it stands under. */
  near?: RegExp;
  /** `undefined` stands for a setting that is absent. */
  isLooser(old: string | undefined, now: string | undefined, key: string): boolean;
  /** A file, the line that it loses and the line that it gains. A test runs it. */
  example: [path: string, before: string, after: string];
}

interface Setting extends SettingLine {
  key: string;
  value: string;
}

const VALUE =
  /-?\d[\d.]*|true|false|on|off|error|warn|warning|info|critical|deny|forbid|allow|verified|stated|fast|standard|thorough|auto|label/;
/** `key: 1`, `"key": [true`, `--key 1`, `key="1"` and `<key>1`. */
const SETTING = new RegExp(
  `(?<![\\w./@])([a-z@][\\w./@-]{0,60})["']?\\s?[:=> (]\\s?[["']{0,2}(?=(${VALUE.source})(?![\\w-]))`,
  'gi',
);

export const isLowered = (old?: string, now?: string): boolean => Number(now) < Number(old);
export const isRaised = (old?: string, now?: string): boolean => Number(now) > Number(old);

/** For values that are listed from the loosest to the strictest. `usual` holds where the setting is absent. */
export function movesDown(scale: string[], usual?: string): Dial['isLooser'] {
  return (old = usual, now = usual) => scale.includes(now ?? '') && scale.indexOf(now ?? '') < scale.indexOf(old ?? '');
}

const settingsOn = (lines: SettingLine[]): Setting[] =>
  lines.flatMap((line) =>
    [...line.text.matchAll(SETTING)].map(([, key = '', value = '']) => ({ ...line, key, value: value.toLowerCase() })),
  );

/** Each setting that a file changes, with its old and its new form. */
function turnedIn(file: DiffFile): { key: string; old?: Setting; now?: Setting }[] {
  const { removed, added } = changedSettings(file);
  const [olds, news] = [groupBy(settingsOn(removed), ({ key }) => key), groupBy(settingsOn(added), ({ key }) => key)];
  // If the file newly `extends` another, a setting that it loses may now come from there.
  const isInherited = added.some(({ text }) => /^["']?extends\b/.test(text));
  return [...new Set([...(isInherited ? [] : olds.keys()), ...news.keys()])].flatMap((key) => {
    const [was, is] = [olds.get(key) ?? [], news.get(key) ?? []];
    const valuesOf = (settings: Setting[]): string => String(settings.map(({ value }) => value).sort());
    if (valuesOf(was) === valuesOf(is)) return [];
    return (was.length > is.length ? was : is).map((_, at) => ({ key, old: was[at], now: is[at] }));
  });
}

/** The dials that the files turn toward demanding less. A setting that only moves to another file is left alone. */
export function turnedDown(files: DiffFile[], dials: Dial[]): Loosening[] {
  const turned = files.flatMap((file) => turnedIn(file).map((change) => ({ file, ...change })));
  const nameOf = ({ key, value }: Setting): string => `${key.replace(/^cov-|[-_]/g, '')}=${value}`;
  const arrived = new Set(turned.flatMap(({ now }) => (now ? nameOf(now) : [])));
  const left = new Set(turned.flatMap(({ old }) => (old ? nameOf(old) : [])));
  return turned.flatMap(({ file, key, old, now }): Loosening[] => {
    const setting = now ?? old;
    if (!setting || (!now && arrived.has(nameOf(setting))) || (!old && left.has(nameOf(setting)))) return [];
    const place = `${file.path}\n${setting.parents}\n${setting.text}`;
    const dial = dials.find(
      ({ files, near, ...dial }) =>
        dial.key.test(key) &&
        (files?.test(file.path) ?? true) &&
        (near?.test(place) ?? true) &&
        dial.isLooser(old?.value, now?.value, key),
    );
    return dial ? [{ file, says: dial.says, before: old?.line, after: now?.line }] : [];
  });
}
