import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { plainLine } from '../../text/escape.js';

/** More would fill a screen. */
const MAX_NAMES = 50;
/** Prints the last line that it was sent, once its input closes. */
const SPEAK_AT_THE_END = 'while read -r line; do last=$line; done; [ -z "$last" ] || printf "%s\\n" "$last" >&2';

export function nameFiles(paths: Iterable<string>, most = MAX_NAMES): string {
  const all = [...new Set(paths)];
  const names = all.slice(0, most).map((path) => `\`${path}\``);
  if (all.length > most) names.push(`${all.length - most} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}

/** What a person must hear of a checkout that was not given back. */
export function howToRestore(swapped: string[]): string {
  const command = '`proofgate prove --restore`';
  if (swapped.length === 0) return `No file is swapped. Run ${command} to learn whether the tests changed one.`;
  return `Still swapped, and not your version: ${nameFiles(swapped)}. Run ${command} to put your files back.`;
}

/** A small process that prints the warning if Proofgate is killed, as by `kill -9` or for lack of memory. */
export class DeathNotice {
  private readonly speaker = spawn('/bin/sh', ['-c', SPEAK_AT_THE_END], {
    env: {},
    detached: true,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  private last?: string;

  constructor(swapped: string[] = []) {
    // The proof can go on without that process.
    this.speaker.on('error', () => {}).unref();
    (this.speaker.stdin as Socket | null)?.on('error', () => {}).unref();
    this.update(swapped);
  }

  update(swapped: string[]): void {
    const words = plainLine(`proofgate: The run was killed. ${howToRestore(swapped)}`);
    if (words !== this.last) this.speaker.stdin?.write(`${words}\n`);
    this.last = words;
  }

  withdraw(): void {
    this.speaker.kill('SIGKILL');
  }
}
