import type { Failures } from '../failures.js';

export const failures: Failures = {
  innermostFrame: 'first',
  otherwise: 'assertion',
  isCompiled: true,
  signs: [
    {
      means: 'not-installed',
      pattern: /^error: (?:failed to (?:download|get|load|select|parse|run custom)|no matching package|linker )/,
      example: 'error: failed to download `serde v1.0.200`',
    },
    {
      means: 'not-installed',
      pattern: /^error: (?:rustc \S+ is not supported|target `.*` .* requires the features)/,
      example: 'error: target `db` in package `m` requires the features: `postgres`',
    },
    {
      means: 'missing-name',
      pattern: /^error\[E\d+\]: (?:cannot find|unresolved import|no [a-z ]+ named|no field)[^`]*`(?:\w+::)*(\w+)`/,
      example: 'error[E0425]: cannot find function `clamp` in this scope',
    },
    {
      means: 'crash',
      pattern: /has overflowed its stack|process didn't exit successfully: .*\((?:signal|exit status)/,
      example: "thread 'deep' has overflowed its stack",
    },
    {
      means: 'build',
      pattern: /^error(?:\[E\d+\])?: (?!test failed|\d+ targets? failed)/,
      example: 'error[E0308]: mismatched types',
    },
  ],
};
