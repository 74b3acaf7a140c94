import type { Failures } from '../failures.js';

export const failures: Failures = {
  innermostFrame: 'first',
  signs: [
    { means: 'subtest', pattern: /^(?:Error: )?\d+ subtests? failed$/, example: '1 subtest failed' },
    {
      means: 'missing-module',
      pattern: /Cannot find (?:module|package) '([^']+)'/,
      example: "Error: Cannot find module './sum.js'",
    },
    {
      means: 'missing-module',
      pattern: /(?:Failed to (?:load url|resolve import)|Could not locate module) "?([^\s"]+)/,
      example: 'Error: Failed to resolve import "./sum.js" from "add.js". Does the file exist?',
    },
    {
      means: 'not-installed',
      pattern: /Unknown file extension|Cannot use import statement outside a module|Cannot find dependency '/,
      example: 'TypeError [ERR_UNKNOWN_FILE_EXTENSION]: Unknown file extension ".ts"',
    },
    {
      means: 'not-installed',
      pattern: /^(?:● )?Validation Error|^node: bad option|Failed to resolve entry for package/,
      example: 'node: bad option: --experimental-strip-types',
    },
    {
      means: 'missing-name',
      pattern: /(?<![\w$])([\w$]+)\)? is not a (?:function|constructor)/,
      example: 'TypeError: (0 , lib.clamp) is not a function',
    },
    {
      means: 'missing-name',
      pattern: /(?:does not provide an export named|Named export|has no exported member(?: named)?) '([\w$]+)'/,
      example: "SyntaxError: The requested module './lib.js' does not provide an export named 'clamp'",
    },
    {
      means: 'missing-name',
      pattern: /Property [`'"]([\w$]+)[`'"] (?:does not exist|is not defined)/i,
      example: 'Error: Property `clamp` does not exist in the provided object',
    },
    {
      means: 'missing-file',
      pattern: /ENOENT: no such file or directory, \w+ '([^']+)'/,
      example: "Error: ENOENT: no such file or directory, open 'data/rates.json'",
    },
    {
      means: 'unbound-name',
      pattern: /(?<![\w$])([\w$]+) is not defined$/,
      example: 'ReferenceError: limit is not defined',
    },
    {
      // Vitest's check of types gives a test the compiler's words alone.
      means: 'assertion',
      pattern:
        /^(?:TypeCheckError\b|(?:Type|Argument of type) '|Unused '@ts-expect-error'|Expected \d+ arguments|This expression is not callable)/,
      example: "Type 'number' does not satisfy the constraint 'string'.",
    },
    {
      means: 'build',
      pattern: /\bTS\d{4,5}: |Transform failed|Failed to parse source|Parse failure|PARSE_ERROR/,
      example: "src/a.ts:1:7 - error TS2322: Type 'string' is not assignable to type 'number'.",
    },
    { means: 'crash', pattern: /process\.exit (?:unexpectedly )?called/, example: '●  process.exit called with "1"' },
    {
      means: 'crash',
      pattern: /heap out of memory|Worker exited unexpectedly|child process exceptions|worker process .* terminated/,
      example: 'Error: Worker exited unexpectedly',
    },
    {
      means: 'crash',
      pattern: /generated asynchronous activity after the test ended/,
      example: '# Error: Test "saves" generated asynchronous activity after the test ended.',
    },
    {
      means: 'hang',
      pattern: /Timeout of \d+ms exceeded|Exceeded timeout of|(?:Test|Hook|test) timed out|resolution is still pending/,
      example: 'Error: Test timed out in 5000ms.',
    },
    {
      means: 'assertion',
      pattern: /^(?:Jest)?AssertionError\b|^(?:Error: )?(?:(?:expect|assert)[.(]|expected |plan expected|Snapshot )/,
      example: 'Error: expect(received).toBe(expected) // Object.is equality',
    },
    {
      means: 'error',
      pattern: /^(?:Uncaught |Exception during run: )?[\w$]*(?:Error|Exception)\b(?: \[\w+\])?(?::|$)/,
      example: "TypeError: Cannot read properties of undefined (reading 'size')",
    },
  ],
};
