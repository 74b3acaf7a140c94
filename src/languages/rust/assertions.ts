import type { Assertions } from '../assertions.js';

export const assertions: Assertions = {
  opens: /\bassert\w*!/,
};
