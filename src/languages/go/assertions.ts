import type { Assertions } from '../assertions.js';

export const assertions: Assertions = {
  opens: /\b(?:assert|require)\.\w+\(/,
  fails: /\bt\.(?:Error|Fatal)f?\(/,
};
