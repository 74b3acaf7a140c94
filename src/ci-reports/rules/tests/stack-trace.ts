import type { FailedTest } from '../../../model/ci-report.js';
import { tidyPath, withoutColour } from '../text.js';

export type Place = FailedTest['places'][number];

const EXTENSION =
  '[cm]?[jt]sx?|vue|svelte|py|go|rs|java|kts?|scala|groovy|clj|rb|php|cs|fs|vb|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|' +
  'exs?|erl|hs|ml|lua|p[lm]|t|[rR]|jl|zig|sh|bash|bats|ps1|feature';
const SOURCE_PATH = new RegExp(`^[^\\n]{0,400}[^/\\\\]\\.(?:${EXTENSION})$`);

/** A path that starts a word, then its line as Node, Python, .NET, Perl or a C compiler writes it. */
const FRAME = new RegExp(
  `(?<![^\\s("'[<=,])((?:file://)?(?:/?[A-Za-z]:)?[^\\s:()"'[\\]<>=,]+\\.(?:${EXTENSION}))(?::|:line |"?,? line |\\()(\\d{1,9})`,
  'g',
);
/** The JVM gives a bare file name, whose folders follow from the package. */
const JVM_FRAME = /^at (?:[\w.@-]*\/){0,2}((?:[a-z_][\w]*\.)*)[^(]*\(([\w$-]+\.\w+):(\d{1,9})\)/;
const LIBRARY =
  /(?:^|\/)(?:node_modules|site-packages|dist-packages|vendor|gems|\.cargo|rustc|pkg\/mod|lib\/python[\d.]*)\/|\/go\/(?:[\d.]+\/\w+\/)?src\/(?:runtime|testing)\/|^internal\/.*\.js$|^(?:javax?|jdk|sun|kotlinx?|scala|junit|org\/(?:junit|testng|gradle|assertj|hamcrest|mockito|opentest4j|scalatest|apache\/maven))\//;

const MAX_FRAME_LENGTH = 600;

export function isSourcePath(text: string): boolean {
  return SOURCE_PATH.test(text);
}

function placesInLine(line: string): Place[] {
  const [, packageName, file, number] = JVM_FRAME.exec(line) ?? [];
  if (file && /\.(?:java|kt|scala|groovy|clj)$/.test(file)) {
    return [{ path: `${packageName?.replaceAll('.', '/')}${file}`, line: Number(number) }];
  }
  return [...line.matchAll(FRAME)].map(([, path = '', at]) => ({ path: tidyPath(path), line: Number(at) }));
}

/** The places that a stack trace names, in its order, without those of libraries and test runners. */
export function placesInTrace(trace: string): Place[] {
  return withoutColour(trace)
    .split('\n')
    .flatMap((line) => placesInLine(line.trim().slice(0, MAX_FRAME_LENGTH)))
    .filter(({ path, line }) => line !== 0 && !LIBRARY.test(path));
}
