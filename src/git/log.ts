import { normaliseText } from '../text/text.js';
import { git } from './git.js';

export interface LoggedCommit {
  sha: string;
  parents: string[];
  author: string;
  email: string;
  subject: string;
  /** Without the trailers that name people. */
  body: string;
  /** Whole, as it was written. */
  message: string;
}

const FORMAT = '--format=%H%x1f%P%x1f%an%x1f%ae%x1f%s%x1f%b%x00';
const TRAILER = /^(?:signed-off|co-authored|lead-authored|authored|reviewed)-by:.*$/gim;
/** GitHub puts this above the trailers of a squashed commit. */
const RULE = /\n*-{9}$/;

export async function readLog(options: string[], range: string, root: string): Promise<LoggedCommit[]> {
  const log = await git(['log', '--no-show-signature', FORMAT, ...options, '--end-of-options', range, '--'], root);
  return (log ?? '')
    .split('\0')
    .slice(0, -1)
    .map((record) => {
      const [sha = '', parents = '', author = '', email = '', subject = '', body = ''] = record
        .trim()
        .split('\x1f')
        .map(normaliseText);
      const text = body.replace(TRAILER, '').trim().replace(RULE, '');
      const message = `${subject}\n\n${body}`.trim();
      return { sha, parents: parents.split(' ').filter(Boolean), author, email, subject, body: text, message };
    });
}

export function descriptionOf(commits: LoggedCommit[]): string {
  return commits
    .map(({ body }) => body)
    .filter(Boolean)
    .join('\n\n');
}
