import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { tempFolder } from './processes.js';

let lastId = 0;

/** What an agent does, as the rules take it. */
export const did = {
  fail: (command, error) => did.call('Bash', { command }, error),
  run: (command, output) => ({ ...did.call('Bash', { command }), output }),
  edit: (file = 'src/a.ts') => did.call('Edit', { file_path: file }),
  remark: (message) => ({ kind: 'remark', message }),
  call: (tool, input, error) => ({ kind: 'call', id: `call-${++lastId}`, tool, input, error }),
  finish: (subject, description) => ({ kind: 'task-done', subject, description }),
  say: (message) => ({ kind: 'turn-end', message }),
};

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).flat();
export const jsonLines = (records) => `${records.map((record) => JSON.stringify(record)).join('\n')}\n`;

/** One session for each list of activities, on the days from 1 March 2026. */
export const historyOf = (days) =>
  days.map((activities, day) => {
    const at = new Date(Date.UTC(2026, 2, day + 1, 10)).toISOString();
    return digest(`s${day}`, { agent: 'Claude Code', at, events: activities.flatMap((each) => observe(each)) });
  });

/** The lines that Claude Code writes for these calls and messages. */
export function claudeRecords(activities, sessionId = 'session-1') {
  const line = (type, block) => ({
    type,
    sessionId,
    version: '2.1.0',
    cwd: '/home/dev/app',
    timestamp: '2026-03-04T10:00:00.000Z',
    message: { role: type, content: [block] },
  });
  return activities.flatMap(({ id, tool, input, error, output = 'ok', message }) =>
    message === undefined
      ? [
          line('assistant', { type: 'tool_use', id, name: tool, input }),
          line('user', {
            type: 'tool_result',
            tool_use_id: id,
            content: error ?? output,
            is_error: error !== undefined,
          }),
        ]
      : [line('assistant', { type: 'text', text: message })],
  );
}

/** Claude Code's hook payloads for one session. */
export function claudeHooks(session, cwd) {
  const payload = (name, fields) => JSON.stringify({ session_id: session, cwd, hook_event_name: name, ...fields });
  return {
    payload,
    failure: (command, error) =>
      payload('PostToolUseFailure', {
        tool_name: 'Bash',
        tool_input: { command },
        tool_use_id: `call-${++lastId}`,
        error,
      }),
    end: (fields) => payload('SessionEnd', { reason: 'other', ...fields }),
  };
}

export function makeClone(files = {}, origin = 'https://github.com/acme/app.git') {
  const folder = tempFolder(files);
  for (const args of [['init', '-q'], ['add', '.'], ...(origin ? [['remote', 'add', 'origin', origin]] : [])]) {
    execFileSync('git', args, { cwd: folder });
  }
  return folder;
}

/** The text of every file below a folder. One that a running process removes meanwhile counts as empty. */
export function textBelow(folder) {
  const read = (name) => {
    try {
      return readFileSync(join(folder, name), 'utf8');
    } catch {
      return '';
    }
  };
  return readdirSync(folder)
    .map((name) => (/\.jsonl?$/.test(name) ? read(name) : name.includes('.') ? '' : textBelow(join(folder, name))))
    .join('\n');
}
