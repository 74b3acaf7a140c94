import type { ContentHit } from '../model/research.js';
import { git } from './git.js';

const DECLARES = '(function|class|interface|type|enum|struct|trait|def|fn|func|fun|const|let|var|val|static)';
const DECLARATION = new RegExp(`^${DECLARES} +(?=\\w+$)`);

/** The files of a checkout that git does not ignore. */
export async function listCheckout(root: string): Promise<string[]> {
  const listing = await git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  return [...new Set(listing?.split('\0'))].filter(Boolean);
}

/** Finds each of `texts` as whole words, in one pass over the checkout. */
export async function searchCheckout(root: string, texts: string[]): Promise<ContentHit[]> {
  if (texts.length === 0) return [];
  const literals = texts.map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  const pattern = `(${DECLARES} +)?(${literals.join('|')})`;
  // A user's git config could add line numbers, columns or colour to the output.
  const plain = ['--no-line-number', '--no-column', '--no-color', '--no-recurse-submodules'];
  const output = await git(['grep', ...plain, '--untracked', '-I', '-E', '-w', '-o', '-z', '-e', pattern], root);
  return [...new Set(output?.split('\n'))].flatMap((line) => {
    const [path, match] = line.split('\0');
    return path && match ? [{ path, text: match.replace(DECLARATION, ''), defines: DECLARATION.test(match) }] : [];
  });
}
