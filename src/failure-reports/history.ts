import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { readLines, unreadable } from '../files/files.js';
import { InputError } from '../model/errors.js';
import { plural } from '../text/text.js';
import { nameFor } from './delivery/state.js';
import { type Digest, digest } from './rules/detection/sightings.js';
import type { Session } from './rules/events.js';
import { fingerprintOf } from './rules/fingerprint.js';
import { readTranscript } from './rules/transcripts/read.js';

const KNOWN_FORMATS = 'Claude Code, claude-code-action, Codex, Copilot CLI, Gemini CLI or OpenCode';
const NOT_SEARCHED = new Set(['.git', 'node_modules']);
const LINES_NAMED = 5;

/** The sessions in one transcript, or in a folder of them. */
export interface SessionHistory {
  isFolder: boolean;
  sessions: Digest[];
  /** Why each file that gave no session was left out. */
  skipped: string[];
  /** For each file with lines that are not valid JSON, a sentence that names them. */
  damaged: string[];
}

export type StartProgress = (files: number) => { advance(): void; stop(): void };

export async function loadTranscript(path: string): Promise<Session> {
  const session = await readTranscript(readLines(path), homedir());
  if (session) return session;
  throw new InputError(`${path} holds no record of a known transcript format: ${KNOWN_FORMATS}.`);
}

async function filesBelow(folder: string, skipped: string[]): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
    skipped.push(unreadable(folder, error).message);
    return [];
  });
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) files.push([path]);
    else if (!NOT_SEARCHED.has(entry.name)) files.push(await filesBelow(path, skipped));
  }
  return files.flat();
}

function describeDamage(path: string, lines: number[]): string {
  const named = lines.slice(0, LINES_NAMED).join(', ') + (lines.length > LINES_NAMED ? ', …' : '');
  const which = `${lines.length === 1 ? 'line' : 'lines'} ${named}`;
  return `Skipped ${plural(lines.length, 'damaged line')} of ${path}, not valid JSON: ${which}.`;
}

async function addFile(history: SessionHistory, path: string): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  // Reading a named pipe would never end.
  if (history.isFolder && stats && !stats.isFile()) throw new InputError(`${path} is not a file.`);
  const session = await loadTranscript(path);
  // A transcript without an id is known by its content.
  const name = nameFor(session.id ?? fingerprintOf(JSON.stringify(session.events)));
  history.sessions.push(digest(name, { ...session, at: session.at ?? stats?.mtime.toISOString() }));
  if (session.damagedLines?.length) history.damaged.push(describeDamage(path, session.damagedLines));
}

/** Reads one file at a time and keeps only its digest. In a folder, a file that cannot be read is skipped. */
export async function readHistory(path: string, startProgress?: StartProgress): Promise<SessionHistory> {
  const isFolder = Boolean((await stat(path).catch(() => undefined))?.isDirectory());
  const history: SessionHistory = { isFolder, sessions: [], skipped: [], damaged: [] };
  if (!isFolder) {
    await addFile(history, path);
    return history;
  }
  const files = await filesBelow(path, history.skipped);
  const progress = startProgress?.(files.length);
  try {
    for (const file of files) {
      await addFile(history, file).catch((error) => history.skipped.push(unreadable(file, error).message));
      progress?.advance();
    }
  } finally {
    progress?.stop();
  }
  if (history.sessions.length > 0) return history;
  throw new InputError(`${path} holds no transcript of ${KNOWN_FORMATS}, among ${plural(files.length, 'file')}.`);
}
