/** What a failure's words say, before anything is known of the change. */
export type Meaning =
  | 'assertion'
  /** An error was thrown. Whose it is depends on where. */
  | 'error'
  /** An object or a module lacks a name. The pattern's first group is that name, where the words give it. */
  | 'missing-name'
  /** A call does not fit. The pattern's first group is the function or the class, or the argument that it lacks. */
  | 'wrong-call'
  /** A variable was never declared. */
  | 'unbound-name'
  /** A file could not be opened. The pattern's first group is its path. */
  | 'missing-file'
  /** An import was not found. The pattern's first group is what was asked for. */
  | 'missing-module'
  /** A plug-in, a loader or a download is lacking on this machine. */
  | 'not-installed'
  /** It does not parse or compile. */
  | 'build'
  | 'crash'
  | 'hang'
  /** It failed only because a test inside it did. */
  | 'subtest';

export interface FailureSign {
  means: Meaning;
  /** It is tried on one line. */
  pattern: RegExp;
  example: string;
}

/** How a language's test runners word a failure. */
export interface Failures {
  /** The most telling first. */
  signs: FailureSign[];
  /** Where a stack trace has the place that threw. */
  innermostFrame: 'first' | 'last';
  /** What a test's failure means when no sign matches. In Go and Rust, only a test's own check can fail it in silence. */
  otherwise?: Meaning;
  /** Its names are checked in a build, so a test that ran lacks none, whatever it printed. */
  isCompiled?: boolean;
  /** A package by this name may be a file of the project, as in Python, where both are imported alike. */
  importsOwnFilesByName?: boolean;
}

export interface FailureMeaning {
  means: Meaning;
  /** The name or the module that is missing. */
  name?: string;
  /** The line that says so. */
  line: string;
}

const MAX_LINE_CHARS = 1000;

/** All that the text can mean, the most telling first. */
export function readFailure(text: string, { signs }: Failures): FailureMeaning[] {
  const lines = text.split('\n').map((line) => line.slice(0, MAX_LINE_CHARS).trim());
  return signs.flatMap(({ means, pattern }) => {
    const line = lines.find((each) => pattern.test(each));
    return line === undefined ? [] : { means, name: pattern.exec(line)?.[1], line };
  });
}

/** For the languages that run only through a repository's own command. */
export const COMMON_FAILURES: Failures = {
  innermostFrame: 'first',
  // A report's bare "not ok" is the test's own verdict.
  otherwise: 'assertion',
  signs: [
    {
      means: 'missing-name',
      pattern: /undefined (?:local variable or )?method [`'](\w+)/,
      example: "NoMethodError: undefined method `peek' for an instance of Stack",
    },
    {
      means: 'missing-name',
      pattern: /uninitialized constant (?:\w+::)*(\w+)/,
      example: 'NameError: uninitialized constant Shop::Cart',
    },
    {
      means: 'missing-name',
      pattern: /(?:Call to undefined (?:function|method)|Undefined subroutine) &?(?:\w+(?:::|\\))*(\w+)/,
      example: 'Error: Call to undefined method Stack::peek()',
    },
    {
      means: 'missing-name',
      pattern: /Can't locate object method "(\w+)"/,
      example: 'Can\'t locate object method "peek" via package "Stack"',
    },
    {
      means: 'missing-name',
      pattern: /\b(\w+): (?:command )?not found$/,
      example: 'test/sum.sh: line 4: clamp: command not found',
    },
    {
      means: 'missing-module',
      pattern: /cannot load such file -- (\S+)/,
      example: 'LoadError: cannot load such file -- shop/cart',
    },
    {
      means: 'build',
      pattern: /\b(?:NoSuchMethod|NoSuchField|NoClassDefFound|UndefinedFunction|Syntax|Parse|Compile)Error\b/,
      example: 'java.lang.NoSuchMethodError: Stack.peek()',
    },
    {
      means: 'build',
      pattern: /(?:^|: )(?:fatal )?error(?: [A-Z]+\d+)?: |undefined reference to |^Class "\S+" not found/,
      example: 'StackTest.java:9: error: cannot find symbol',
    },
    { means: 'crash', pattern: /^Segmentation fault|\(core dumped\)/, example: 'Segmentation fault (core dumped)' },
    { means: 'assertion', pattern: /assert|expect/i, example: 'AssertionFailedError: expected: <3> but was: <-1>' },
    { means: 'error', pattern: /\w(?:Error|Exception)\b/, example: 'java.lang.NullPointerException' },
  ],
};
