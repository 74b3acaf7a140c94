import type { Failures } from '../failures.js';

export const failures: Failures = {
  innermostFrame: 'first',
  otherwise: 'assertion',
  isCompiled: true,
  signs: [
    { means: 'subtest', pattern: /^A subtest failed\.$/, example: 'A subtest failed.' },
    {
      means: 'missing-module',
      pattern: /(?:no required module provides package|cannot find module providing package) ([^\s;:]+)/,
      example: 'm.go:3:8: no required module provides package example.com/m/sum; to add it:',
    },
    {
      means: 'missing-module',
      pattern: /package (\S+) is not in (?:GOROOT|std)/,
      example: 'm.go:3:8: package m/sum is not in GOROOT (/usr/lib/go/src/m/sum)',
    },
    {
      means: 'not-installed',
      pattern:
        /missing go\.sum entry|requires (?:go >= |Go )\d|^go: (?!downloading|warning|finding)|C compiler .* not found/,
      example: 'note: module requires Go 1.22',
    },
    {
      means: 'missing-name',
      pattern: /^\S+\.go:\d+:\d+: .*(?:undefined: (?:\w+\.)?|has no field or method |unknown field '?)(\w+)/,
      example: './a_test.go:6:5: undefined: sign',
    },
    {
      means: 'build',
      pattern: /^\S+\.go:\d+:\d+: |no non-test Go files in/,
      example: './a_test.go:6:9: too many arguments in call to Abs',
    },
    {
      means: 'hang',
      pattern: /^fatal error: all goroutines are asleep/,
      example: 'fatal error: all goroutines are asleep',
    },
    { means: 'crash', pattern: /^(?:panic|fatal error): /, example: 'panic: runtime error: index out of range [1]' },
  ],
};
