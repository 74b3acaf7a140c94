import { listNames } from '../../../../text/text.js';
import { type Action, isA, namesOf } from '../actions.js';
import { type ClaimKind, doubted, unconfirmed, verified } from '../kind.js';
import { isName, words } from '../words.js';
import { isPath } from './file.js';

/** What a name may be called. In "added `retry` support" or "a `null` check", the name is only context. */
const THINGS = words(`flag flags option options function functions method methods class classes type types field fields
  property properties parameter parameters argument arguments helper helpers constant variable setting settings enum
  struct interface trait hook component command subcommand attribute macro variant`);
/** An identifier or a flag, perhaps qualified or called: `Cart::total()`, `--max-retries=3`. */
const SYMBOL = /^(?:--([a-z][\w-]{2,})(?:[ =].*)?|(?:[\w$]+(?:\.|::|#))*([a-z_$][\w$]{3,})(?:\(.*\))?)$/i;

function symbolsOf(action: Action): string[] {
  if (action.isLoose || !['add', 'remove', 'rename'].includes(action.verb)) return [];
  if (!isName(action.thing.at(-1)) && !isA(action, THINGS)) return [];
  // To remove a `NullPointerException` is to fix its cause.
  const isFault = (name: string): boolean => action.verb === 'remove' && /(?:Exception|Error|Warning)$/.test(name);
  return namesOf(action).filter((name) => SYMBOL.test(name) && !isPath(name) && !isFault(name));
}

function identifierOf(name: string): string {
  const [, flag, identifier] = SYMBOL.exec(name) ?? [];
  // Parsers often derive `--no-color` from `color`.
  return flag?.replace(/^no-/, '') ?? identifier ?? name;
}

export const symbol: ClaimKind = {
  name: 'symbol',
  fix: 'Push the missing change, or bring the description up to date.',
  read: ({ actions }) => actions.flatMap(symbolsOf),
  check({ actions }, { search }, names) {
    const absent = names.filter((name) => !search.anywhere(identifierOf(name)));
    if (absent.length > 0) return (search.isComplete ? doubted : unconfirmed)(`The diff has no ${listNames(absent)}.`);
    const places = actions.flatMap((action) =>
      symbolsOf(action).map((name) => {
        const [added, removed] = (['added', 'removed'] as const).map((kind) =>
          search.fileWith(identifierOf(name), kind),
        );
        if (action.verb === 'rename') return removed ?? added;
        return action.verb === 'add' ? added : removed;
      }),
    );
    const found = places.filter((place) => place !== undefined);
    return found.length === places.length
      ? verified(`Found in ${listNames([...new Set(found)])}.`)
      : unconfirmed('The name is in the diff, but not on a line that changes in that way.');
  },
  examples: {
    claims: [
      'Added `retryWithBackoff` to the uploader.',
      'Adds a `--max-retries` flag.',
      '`legacyUpload` was removed.',
    ],
    others: [
      'Added a guard like `retryWithBackoff`.',
      'Added `WebSocket` support.',
      'It calls `retryWithBackoff` twice.',
    ],
  },
};
