#!/usr/bin/env node
const args = process.argv.slice(2);
const isHookEvent = args[0] === 'hook' && !['--settle', '--help', '-h'].some((flag) => args.includes(flag));

// A hook runs at every tool call of an agent, so it loads none of the rest.
if (isHookEvent) await (await import('./hook.js')).runHook(args.slice(1));
else await (await import('./program.js')).run(args);

export {};
