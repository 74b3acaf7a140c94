import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { InputError } from '../../../model/errors.js';
import type { Splitter } from '../format.js';

/** For a path such as `$.runs.*.results.*`, what to hold in place of each value there. */
export interface Shrinker {
  path: string;
  shrink(value: unknown): unknown;
}

export const dropped = (path: string): Shrinker => ({ path, shrink: () => null });

const MAX_DEPTH = 500;
/** Not JSON, but Google Benchmark and Python write them. */
const NON_FINITE = /(?<!\\)(": ?)(?:NaN|-?Infinity)/g;
const LONGEST_NON_FINITE = '": -Infinity'.length;

/** Emits each top-level value, so JSON Lines works too. The shrinkers keep a large document small as it is read. */
export function splitJson(emit: (value: unknown) => void, shrinkers: Shrinker[]): Splitter {
  const tokenizer = new Tokenizer();
  const parser = new TokenParser({ paths: ['$', ...shrinkers.map(({ path }) => path)], separator: '' });
  const selectors = shrinkers.map(({ path, shrink }) => ({ keys: path.split('.').slice(1), shrink }));
  let depth = 0;
  let offset = 0;
  let held = '';

  tokenizer.onToken = (parsed) => {
    if (parsed.token === TokenType.LEFT_BRACE || parsed.token === TokenType.LEFT_BRACKET) depth++;
    else if (parsed.token === TokenType.RIGHT_BRACE || parsed.token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > MAX_DEPTH) throw new InputError(`The JSON is nested over ${MAX_DEPTH} levels deep.`);
    offset = parsed.offset;
    parser.write(parsed);
  };
  parser.onValue = ({ value, key, parent, stack }) => {
    if (!parent || key === undefined) return emit(value);
    // The stack starts at the root, which has no key.
    const isHere = (wanted: string, at: number): boolean => wanted === '*' || wanted === (stack[at + 1]?.key ?? key);
    const selector = selectors.find(({ keys }) => keys.length === stack.length && keys.every(isHere));
    if (selector) Reflect.set(parent, key, selector.shrink(value));
  };
  tokenizer.onError = (error) => {
    throw error instanceof InputError ? error : new InputError(`The JSON is broken after byte ${offset}.`);
  };

  return {
    write(chunk) {
      const text = (held + chunk).replace(NON_FINITE, '$1null');
      // The start of a non-finite number waits for its end.
      const quote = text.indexOf('"', text.length - LONGEST_NON_FINITE);
      held = quote === -1 ? '' : text.slice(quote);
      tokenizer.write(text.slice(0, text.length - held.length));
    },
    end() {
      tokenizer.write(held);
      if (depth > 0) throw new InputError('The report is cut off: its JSON ends early.');
      tokenizer.end();
    },
  };
}
