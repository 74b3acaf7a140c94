import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { loadDotEnv } from '../../app/environment.js';
import { readSettings } from '../../app/settings.js';

export function define(command: Command): void {
  command.addHelpText('after', '\nSettings come from the environment and .env: see docs/app.md.').action(async () => {
    loadDotEnv();
    const settings = readSettings();
    if (!settings) return (await import('../../app/register.js')).register();
    // Where memory is plentiful, V8 would let the heap reach four times what is in use before it collects.
    setFlagsFromString('--heap-growing-percent=30');
    const stop = new AbortController();
    // Not `once`: npm passes on a signal that the whole process group has had already.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
    await (await import('../../app/start.js')).runApp(settings, stop.signal);
    // A job that outlasted the grace period has been handed back, and must not go on here.
    process.exit(0);
  });
}
