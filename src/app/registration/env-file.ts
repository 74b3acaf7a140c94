import { appendFileSync, chmodSync } from 'node:fs';

/** Sets the values, and appends them to `.env`, which only its owner may read. The user's own lines stay. */
export function saveEnv(values: Record<string, string>): void {
  const lines = Object.entries(values).map(([name, value]) =>
    value.includes('\n') ? `${name}="${value.replace(/\r?\n/g, '\\n')}"` : `${name}=${value}`,
  );
  appendFileSync('.env', '\n');
  chmodSync('.env', 0o600);
  appendFileSync('.env', `${lines.join('\n')}\n`);
  Object.assign(process.env, values);
}
