import type { Assertions } from '../assertions.js';

export const assertions: Assertions = {
  opens: /(?<![\w.:])(?:\w+::)?(?:prop_)?assert\w*!?(?=[([{])/,
  fails: /\bpanic!/,
  ignoresFailure: /\blet _ = (?:\w+::)*catch_unwind\(/,
};
