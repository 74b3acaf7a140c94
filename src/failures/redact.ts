import { withoutCredentials } from './redaction/credentials.js';
import { type Places, withoutPersonalDetails } from './redaction/personal.js';

/** Colour codes and invisible characters, which would split a secret so that no pattern sees it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const INVISIBLE = /\u001b\[[\d;?]{0,40}[a-zA-Z]|[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u00ad\u200b\u2060\ufeff]/g;

/**
 * Removes secrets, e-mail addresses and home folders. Cut text only after this: half a secret matches no pattern.
 *
 * @example
 * redact('DB_PASSWORD=swordfish /home/dev/run.sh') // 'DB_PASSWORD=[REDACTED] ~/run.sh'
 */
export function redact(text: string, places: Places = {}): string {
  const visible = text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '');
  return withoutPersonalDetails(withoutCredentials(visible), places);
}
