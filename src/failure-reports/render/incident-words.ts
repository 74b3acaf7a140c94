import { inlineCode, markdownText } from '../../text/escape.js';
import { clip, whole } from '../../text/text.js';
import { anyWording } from '../../text/wordings.js';
import { type Incident, timesOf } from '../rules/detection/detect.js';
import { sessionsOf } from '../rules/detection/recurrence.js';
import type { Sign } from '../rules/detection/sightings.js';
import type { Failure, SessionOrigin } from '../rules/events.js';

const QUOTE_CHARS = 100;
/** A longer reason loses the folders of its paths, to fit in a title. */
const REASON_CHARS = 50;

/** What tools put before an error. A title has no room for it. */
const PREAMBLE = anyWording(
  { pattern: /^(?:error|fatal|npm error):? +/, example: 'error: no such table' },
  { pattern: /^FAIL(?:ED)? +/, example: 'FAIL test/cart.test.ts' },
  { pattern: /^\S+: (?:line )?\d+: /, example: './run.sh: line 2: vale: not found' },
  { pattern: /^--- FAIL: /, example: '--- FAIL: TestTotal' },
);
/** A line and column are out of date with the next commit. */
const POSITION = /(?<=\.\w{1,6})(?::\d+:\d+|\(\d+,\d+\))/;
const FOLDERS = /(?<![\w:/.@-])[\w.~@-]*(?:\/[^\s/'"]+)+\//g;
const ABSOLUTE_FOLDERS = /(?<![\w:/.])~?(?:\/[^\s/]+){2,}\//g;

export const quoted = (text: string): string => inlineCode(clip(text, QUOTE_CHARS));
/** A long path would push the reason out of the quote. */
export const shortError = (line: string, chars: number): string =>
  line.length > chars ? line.replace(FOLDERS, '') : line;
export const quotedError = (line: string): string => quoted(shortError(line, QUOTE_CHARS));
export const agentOf = ({ agent, version }: SessionOrigin): string =>
  markdownText(clip(`${agent} ${version ?? ''}`.trim(), 60));
export const dayOf = (origin?: SessionOrigin): string | undefined => /^\d{4}-\d\d-\d\d/.exec(origin?.at ?? '')?.[0];
const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${whole(count)} times`;

export function subjectOf({ command, program, tool, hook }: Failure): string {
  if (hook) return `the ${markdownText(hook)} hook${command ? ` ${inlineCode(program)}` : ''}`;
  return command ? inlineCode(program) : `the ${inlineCode(tool)} tool`;
}

function nameOf({ program, command, hook }: Failure): string {
  if (hook) return command ? `${hook} hook ${program}` : `${hook} hook`;
  return command ? program : `${program} tool`;
}

export function titleOf(failure: Failure, folder?: string): string {
  const { headline, exitCode } = failure;
  const line = headline?.replace(PREAMBLE, '').replace(POSITION, '').replace(/:$/, '');
  if (!line) return `${nameOf(failure)} fails${exitCode ? ` with exit code ${exitCode}` : ''} and no message`;
  const own = `${failure.program}: `;
  const reason = line.startsWith(own) ? line.slice(own.length) : line;
  const folders = line.length > REASON_CHARS ? FOLDERS : ABSOLUTE_FOLDERS;
  return `${nameOf(failure)} fails${folder ? ` on ${folder}` : ''}: ${reason.replace(folders, '').replace(folder ?? '', '')}`;
}

/** "3 times in one agent session", or "in 5 agent sessions since 2026-03-04, 7 times in all". */
export function howOften({ encounters }: Incident): string {
  const sessions = sessionsOf(encounters);
  const count = timesOf(encounters);
  if (sessions.length === 1) return `${times(count)} in one agent session`;
  const since = dayOf(sessions[0]);
  const inAll = count > sessions.length ? `, ${times(count)} in all` : '';
  return `in ${whole(sessions.length)} sessions${since ? ` since ${since}` : ''}${inAll}`;
}

/** The most convincing first. */
const SIGNS: [Sign, string][] = [
  ['missing', 'something that it needs was missing'],
  ['leftovers', 'the complaint was about generated or leftover files'],
  ['stashed', "it failed with the agent's changes stashed"],
  ['pre-existing', 'the agent said that the failure was there before its work'],
  ['before-edit', 'it failed before the agent had edited anything'],
  ['flaky', 'tests passed again although nothing had been edited'],
  ['untouched', 'the complaint was about a file that the agent had not edited'],
  ['not-mended', 'the agent went on without mending it by an edit'],
];

/** Why a recurring failure is taken for the repository's. */
export function whyTheRepository({ kind, encounters }: Incident): string | undefined {
  if (kind !== 'recurring') return undefined;
  for (const [wanted, words] of SIGNS) {
    const count = sessionsOf(encounters.filter(({ sign }) => sign === wanted)).length;
    if (count > 0) return `In ${count === sessionsOf(encounters).length ? 'each' : whole(count)} of them, ${words}.`;
  }
  return undefined;
}
