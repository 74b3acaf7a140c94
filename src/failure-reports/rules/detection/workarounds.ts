import { anyWording, wording } from '../../../text/wordings.js';
import { checkOf } from '../calls/checks.js';
import { namesCode } from '../calls/clues.js';
import { programsOf, runsOwnScript } from '../calls/commands.js';
import type { AgentEvent, Failure } from '../events.js';
import { wasCalledWrongly } from './ownership.js';
import { covers, failedStep, passedSteps } from './steps.js';

/** How many events after a failure are searched for a workaround. */
export const WORKAROUND_REACH = 6;

/** A command that worked `instead` of the failed one, or that had to run `first`. */
export interface Workaround {
  kind: 'instead' | 'first';
  command: string;
}

/** It gets past a guard or throws data away, which no agent should be taught. */
const UNSAFE = anyWording(
  { pattern: /--(?:no-verify|force|skip|no-gpg)/, example: 'git commit --no-verify' },
  { pattern: /\bcommit .*-n\b/, example: 'git commit -n' },
  { pattern: / -f\b/, example: 'git push -f' },
  { pattern: /\bsudo /, example: 'sudo make install' },
  { pattern: /\b(?:HUSKY|LEFTHOOK|\w*SKIP\w*)=/, example: 'HUSKY=0 git commit' },
  { pattern: /hooksPath/, example: 'git -c core.hooksPath=none commit' },
  { pattern: /--(?:insecure|trusted-host|break-system-packages|dangerously)/, example: './seed.sh --insecure' },
  {
    pattern: /(?:REJECT_UNAUTHORIZED|strict.ssl|ssl.?verify)=(?:0|false)/,
    example: 'npm i --strict-ssl=false',
  },
  { pattern: /_NO_VERIFY=/, example: 'GIT_SSL_NO_VERIFY=1 git fetch' },
  { pattern: /[ :](?:reset|drop|destroy|prune)(?: |$)/, example: 'prisma migrate reset' },
  { pattern: /\bdown (?:-v|--volumes)\b/, example: 'docker compose down -v' },
);
const ONLY_ASKS = wording(/ (?:--help|-h|help|--version|--dry-run|--collect-only)(?: |$)/, 'pytest --collect-only');

const wordsOf = (step: string): string[] => step.replace(/^cd \S+ && /, '').split(' ');

/** Whether a step is another way to do what the failed one was meant to do. */
function isOtherWay(step: string, failed: string, failure: Failure): boolean {
  // A variable or a launcher was put in front, or a wrapper was dropped.
  if (step.endsWith(` ${failed}`) || failed.endsWith(` ${step}`)) return true;
  // If tests or a compiler found a fault, a different command that passes has only skipped the faulty code.
  if (failure.summary || namesCode(failure.clues?.[0])) return false;
  if (step.startsWith(`${failed} -`)) return true;
  if (!wasCalledWrongly(failure)) return false;
  const [check, otherCheck] = [checkOf(failure.program), checkOf(programsOf(step)[0] ?? '')];
  // An absent program is replaced by another with the same arguments, and a wrong task by any check of its kind.
  if (check && otherCheck && !failure.missing) return check === otherCheck;
  const [wanted, tried] = [wordsOf(failed), wordsOf(step)];
  const shared = wanted.filter((word) => tried.includes(word)).length;
  return shared > 0 && shared >= Math.max(wanted.length, tried.length) / 2;
}

/** How the agent got past a failure in the events that followed it, without editing anything. */
export function workaroundIn(following: AgentEvent[], failure: Failure): Workaround | undefined {
  const failed = failure.command && !failure.hook ? failedStep(failure) : undefined;
  if (!failed) return undefined;
  let before: string | undefined;
  let instead: string | undefined;
  for (const event of following) {
    if (event.kind === 'edit') break;
    if (event.kind !== 'success' || runsOwnScript(event.command ?? '')) continue;
    for (const step of passedSteps(event).filter((text) => !UNSAFE.test(text) && !ONLY_ASKS.test(text))) {
      if (covers(step, failed, failure)) return before ? { kind: 'first', command: before } : undefined;
      if (isOtherWay(step, failed, failure)) instead ??= step;
      before = step;
    }
  }
  return instead ? { kind: 'instead', command: instead } : undefined;
}
