import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { InputError, messageOf } from '../model/errors.js';
import { decodeText } from '../text/text.js';

/** Reads `.env` in the working folder. As in Probot, its values win over the environment's. */
export function loadDotEnv(): void {
  try {
    Object.assign(process.env, parseEnv(decodeText(readFileSync('.env'))));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    throw new InputError(`Cannot read .env: ${messageOf(error)}`);
  }
}

export function wholeNumber(name: string, fallback: number, max: number): number {
  const text = process.env[name]?.trim();
  if (!text) return fallback;
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new InputError(`${name} must be a whole number from 0 to ${max}, not "${text}".`);
}

export function listenAddress(): { host: string; port: number } {
  return { host: process.env.HOST || 'localhost', port: wholeNumber('PORT', 3000, 65_535) };
}

/** Where this machine reaches a server that listens there. */
export function localUrl({ host, port }: { host: string; port: number }): string {
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
