import { destination, type Logger, pino } from 'pino';
import { describeGitHubError } from '../github/errors.js';
import { messageOf } from '../model/errors.js';
import { redact } from '../redact/redact.js';
import { clip } from '../text/text.js';

export type Log = Logger;

const MAX_MESSAGE_CHARS = 500;

/** An error in words that are safe to log and to store. */
export function describeError(error: unknown): string {
  // Drizzle's wrapper quotes the query's parameters, which hold users' text.
  const cause = error instanceof Error && 'params' in error ? error.cause : error;
  if (cause instanceof AggregateError && cause.errors.length > 0) return describeError(cause.errors[0]);
  return clip(redact(describeGitHubError(cause) ?? messageOf(cause)), MAX_MESSAGE_CHARS);
}

/** Libraries hang requests, headers and whole payloads on their errors. Only the message and the frames are kept. */
function serialiseError(error: unknown): { message: string; frames?: string[] } {
  const stack = error instanceof Error && !('status' in error) ? error.stack?.split(error.message).at(-1) : undefined;
  const frames = stack?.match(/(?<=^ +at ).*/gm)?.map((frame) => redact(frame));
  return { message: describeError(error), frames };
}

/** JSON lines on stdout, written at once so that a crash loses none. */
export function createLog(level: string): Log {
  return pino(
    {
      level,
      name: 'proofgate',
      serializers: { err: serialiseError },
      // Octokit logs each request's body at `debug`.
      redact: { paths: ['body', 'title'], remove: true },
      hooks: {
        logMethod(args, write) {
          // Given an error alone, pino would take its raw message for the line's.
          const [first] = args as unknown[];
          if (args.length === 1 && first instanceof Error) write.call(this, { err: first }, describeError(first));
          else write.apply(this, args);
        },
      },
    },
    destination({ sync: true }),
  );
}
