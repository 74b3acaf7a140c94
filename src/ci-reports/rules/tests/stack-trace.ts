import type { FailedTest } from '../../../model/ci-report.js';
import { anyOfExactly, inOrder } from '../../../text/patterns.js';
import { anyWordingExactly } from '../../../text/wordings.js';
import { tidyPath, withoutColour } from '../text.js';

export type StackPlace = FailedTest['places'][number];

const EXTENSION = anyOfExactly(
  /[cm]?[jt]sx?|vue|svelte/, // the web
  /java|kts?|scala|groovy|clj|cs|fs|vb/, // the JVM and .NET
  /go|rs|swift|mm?|c|cc|cpp|cxx|h|hpp|dart|hs|ml|zig|exs?|erl/, // other compiled languages
  /py|rb|php|lua|p[lm]|t|[rR]|jl|sh|bash|bats|ps1|feature/, // scripts
);
const SOURCE_PATH = inOrder(/^[^\n]{0,400}[^/\\]\./, EXTENSION, /$/);

const WORD_START = /(?<![^\s("'[<=,])/;
const PATH_STEM = /(?:file:\/\/)?(?:\/?[A-Za-z]:)?[^\s:()"'[\]<>=,]+/;
/** As Node, .NET, Python, Perl or a C compiler writes it. */
const LINE_NUMBER = /(?::|:line |"?,? line |\()(\d{1,9})/;
const FRAME = new RegExp(
  `${WORD_START.source}(${PATH_STEM.source}\\.(?:${EXTENSION.source}))${LINE_NUMBER.source}`,
  'g',
);
/** The JVM gives a bare file name, whose folders follow from the package. */
const JVM_FRAME = /^at (?:[\w.@-]*\/){0,2}((?:[a-z_][\w]*\.)*)[^(]*\(([\w$-]+\.\w+):(\d{1,9})\)/;
const LIBRARY = anyWordingExactly(
  {
    pattern: /(?:^|\/)(?:node_modules|site-packages|dist-packages|vendor|gems|\.cargo|pkg\/mod)\//,
    example: 'node_modules/chai/index.js',
  },
  { pattern: /(?:^|\/)(?:rustc|lib\/python[\d.]*)\//, example: '/usr/lib/python3.12/unittest/case.py' },
  { pattern: /\/go\/(?:[\d.]+\/\w+\/)?src\/(?:runtime|testing)\//, example: '/usr/local/go/src/testing/testing.go' },
  { pattern: /^internal\/.*\.js$/, example: 'internal/timers.js' },
  { pattern: /^(?:javax?|jdk|sun|kotlinx?|scala|junit)\//, example: 'java/lang/Thread.java' },
  {
    pattern: /^org\/(?:junit|testng|gradle|assertj|hamcrest|mockito|opentest4j|scalatest|apache\/maven)\//,
    example: 'org/junit/Assert.java',
  },
);

const MAX_FRAME_LENGTH = 600;

export function isSourcePath(text: string): boolean {
  return SOURCE_PATH.test(text);
}

function placesInLine(line: string): StackPlace[] {
  const [, packageName, file, number] = JVM_FRAME.exec(line) ?? [];
  if (file && /\.(?:java|kt|scala|groovy|clj)$/.test(file)) {
    return [{ path: `${packageName?.replaceAll('.', '/')}${file}`, line: Number(number) }];
  }
  return [...line.matchAll(FRAME)].map(([, path = '', at]) => ({ path: tidyPath(path), line: Number(at) }));
}

/** The places that a stack trace names, in its order, without those of libraries and test runners. */
export function placesInTrace(trace: string): StackPlace[] {
  return withoutColour(trace)
    .split('\n')
    .flatMap((line) => placesInLine(line.trim().slice(0, MAX_FRAME_LENGTH)))
    .filter(({ path, line }) => line !== 0 && !LIBRARY.test(path));
}
