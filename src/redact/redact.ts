import { findAccountNumbers } from './account-numbers.js';
import { findPlacedSecrets } from './commands.js';
import { findSecretFormats } from './formats.js';
import { findNamedSecrets } from './named.js';
import { findEmails, findFolders, type Places } from './personal.js';
import { replaceSpans, type Span } from './spans.js';
import { findUrlSecrets } from './urls.js';

/** Colour codes and invisible characters, which would split a secret so that no pattern sees it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const INVISIBLE = /\u001b\[[\d;?]{0,40}[a-zA-Z]|[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u00ad\u200b\u2060\ufeff]/g;

const FINDERS = [findSecretFormats, findNamedSecrets, findPlacedSecrets, findUrlSecrets, findAccountNumbers];

const findCredentials = (text: string): Span[] => FINDERS.flatMap((find) => find(text));

/**
 * Removes secrets, e-mail addresses and home folders. Cut text only after this: half a secret matches no pattern.
 *
 * @example
 * redact('DB_PASSWORD=swordfish /home/dev/run.sh') // 'DB_PASSWORD=[REDACTED] ~/run.sh'
 */
export function redact(text: string, places: Places = {}): string {
  const visible = text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '');
  const credentials = findCredentials(visible);
  // In `https://user:password@host`, what follows the password is no address.
  const ends = new Set(credentials.map(({ end }) => end));
  const emails = findEmails(visible).filter(
    ({ start, end }) => !ends.has(start + visible.slice(start, end).indexOf('@')),
  );
  return replaceSpans(visible, [...credentials, ...emails, ...findFolders(visible, places)]);
}

/** For text that is quoted back to the people who know it, where addresses and paths help and only a secret harms. */
export function redactSecrets(text: string): string {
  const visible = text.replace(INVISIBLE, '');
  const credentials = findCredentials(visible);
  return credentials.length > 0 ? replaceSpans(visible, credentials) : text;
}
