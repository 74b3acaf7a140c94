import { anyOfExactly } from '../../../text/patterns.js';
import type { DiffFile } from './diff.js';

export const KEEPS_TESTS_IN_SOURCE = /\.(?:rs|zig|d)$/;

const atLineStart = (...patterns: RegExp[]): RegExp => new RegExp(`^\\s*(?:${anyOfExactly(...patterns).source})`);

export const OPENS_A_TEST = atLineStart(
  /#\[(?:cfg\(test\)|(?:\w+::)?(?:test|rstest|test_case|quickcheck)\b)/, // Rust
  /(?:it|test)(?:\.each)?\(\s*['"`[]|if \(import\.meta\.vitest/, // JavaScript
  /(?:async )?def test_/, // Python
  /func Test[A-Z_]/, // Go
  /@(?:Parameterized)?Test\b/, // Java, Kotlin, Swift
  /\[(?:Fact|Theory|Test|TestMethod|TestCase)[\](]/, // .NET
  /(?:TYPED_|BOOST_AUTO_)?TEST(?:_[FP]|_CASE|_METHOD)?\(/, // C++
  /(?:test|it) ["']|unittest\s*\{/, // Elixir, Ruby, Zig, D
  />>> |iex> |\/\/[/!] +assert/, // examples in docs that run as tests
);

export const INSIDE_TESTS = atLineStart(
  /(?:pub(?:\(\w+\))? )?(?:mod \w*tests?\b|(?:async )?fn test_|test ")/, // mod tests {
  /#\[(?:cfg\(test\)|(?:\w+::)?test\b)/, // #[cfg(test)]
);

export const SKIPS = atLineStart(
  /(?:it|test|describe|context|suite)(?:\.\w+)?\.(?:skip|todo)(?:\.each)?[(`]\s*(?:['"`[]|$)/, // it.skip('…'
  /x(?:it|test|describe|context)[( ]\s*['"`]/, // xit('…'
  /@(?:pytest\.mark|unittest)\.skip\b/, // Python
  /@(?:Disabled|Ignore)\b|#\[ignore\b|@tag :skip\b/, // Java, Rust, Elixir
  /\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/, // .NET
);

/** A skip in a test's body is often behind an `if`, which is fair. These count only when they are not. */
export const SKIPS_FROM_INSIDE = atLineStart(
  /t\.Skip(?:f|Now)?\(|pytest\.skip\(|this\.skip\(/, // Go, Python, Mocha
  /\$this->markTestSkipped\(|skip(?: ['"]|$)/, // PHP, Ruby
);

export const FOCUSES = atLineStart(
  /(?:it|test|describe|context|suite)(?:\.\w+)?\.only(?:\.\w+)?[(`]/, // it.only('…'
  /f(?:it|describe|context)[( ]\s*['"`]|F(?:It|Describe)\("/, // fit('…'
);

const TEST_CODE = /\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|scala|rb|php|cs|fs|swift|c|cc|cpp|cxx|exs|dart)$/;
const TEST_MATERIAL = /fixtures?|snapshots?|test[_-]?data|__mocks__/i;

/** A test that runs, as against a snapshot or a fixture. */
export function isTestCode({ kind, path }: DiffFile): boolean {
  return kind === 'test' && TEST_CODE.test(path) && !TEST_MATERIAL.test(path);
}
