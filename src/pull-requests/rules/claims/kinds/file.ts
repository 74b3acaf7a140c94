import { baseName } from '../../../../text/paths.js';
import { listNames } from '../../../../text/text.js';
import { wording } from '../../../../text/wordings.js';
import { type Action, namesOf } from '../actions.js';
import { type ClaimKind, doubted, unconfirmed, verified } from '../kind.js';
import { isName, words } from '../words.js';

/** `Sheet.rows` and `console.log` look like files too, so a name without a folder needs one of these endings. */
const EXTENSIONS =
  words(`ts tsx js jsx mjs cjs py rb go rs java kt scala cs cpp cc hpp swift ex exs php sh ps1 sql md mdx
  rst yml yaml toml json xml css scss vue svelte proto gradle`);
/** An item of a list of changed files. */
const LISTED = wording(/^`([^`]+)`(?: \((?:new|modified|updated)\))?(?::| [—–-]) \S/, '`src/total.ts`: round to cents');
const LIST_OF_CHANGES = wording(/\b(?:changes?|changed|summary|what|files|modified|implementation)\b/, 'what changed');
const PAGE_IN_A_FOLDER = /\/.*\.(?:mdx?|rst)$/;
const PLACES = words('in to from');

export function isPath(name: string): boolean {
  const [, extension = ''] = /^[\w@./[\]()-]*[\w\])]\.([a-z\d]{1,7})$/.exec(name) ?? [];
  return EXTENSIONS.has(extension) && !/\.\.\.|^\//.test(name);
}

function filesOf(action: Action): string[] {
  const { verb, thing, rest } = action;
  if (action.isLoose || verb === 'cover' || verb === 'include' || verb === 'document') return [];
  // In "added `a.ts` support", the file only describes another thing.
  const own = isName(thing.at(-1)) ? namesOf(action) : [];
  const place =
    PLACES.has(rest[0] ?? '') && !/^[a-z]{4}/.test(rest[2] ?? '') ? namesOf({ thing: rest.slice(1, 2) }) : [];
  // A bare `package.json` after "in" is as often the user's file as the project's.
  return [...own, ...place.filter((name) => name.includes('/'))];
}

export const file: ClaimKind = {
  name: 'file',
  fix: 'Push the missing change, or bring the description up to date.',
  read({ actions, text, block }, { document }) {
    const listed = block.kind === 'item' && block.text.startsWith(text) ? LISTED.exec(text)?.[1] : undefined;
    const heading = listed && document.sections.findLast(({ blocks }) => blocks.includes(block))?.heading;
    const isChange = listed && (heading === undefined || LIST_OF_CHANGES.test(heading));
    return [...(isChange ? [listed] : []), ...actions.flatMap(filesOf)].filter(isPath);
  },
  check(_, { diff, search }, names) {
    const isChanged = (name: string): boolean => {
      // A folder is often given loosely, so only the last one has to agree.
      const folder = name.split('/').at(-2)?.replace(/^\.+$/, '') ?? '';
      return diff.files.some((file) =>
        file.names.some(
          (path) => baseName(path).toLowerCase() === baseName(name).toLowerCase() && path.includes(folder),
        ),
      );
    };
    const absent = names.filter((name) => !isChanged(name));
    if (absent.length === 0) return verified(`Changes ${listNames(names)}.`);
    // A file that the code only mentions may be one that it reads, writes or ignores.
    const isMentioned = (name: string): boolean => !PAGE_IN_A_FOLDER.test(name) && search.anywhere(baseName(name));
    const unknown = diff.partial ? [] : absent.filter((name) => !isMentioned(name));
    const lack = (missing: string[]): string => `The diff does not change ${listNames(missing)}.`;
    return unknown.length > 0 ? doubted(lack(unknown)) : unconfirmed(lack(absent));
  },
  examples: {
    claims: [
      'Updated `src/cart/receipt.ts` to print two decimals.',
      '- `src/cart/currency.ts`: new table of decimal places',
      'Removed the fallback from `lib/tax.py`.',
    ],
    others: [
      'The bug is in `src/cart/total.ts`.',
      'Added a helper like the one in `src/tax.ts`.',
      'Added `tsconfig.json` support.',
    ],
  },
};
