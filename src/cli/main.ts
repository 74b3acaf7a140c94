#!/usr/bin/env node
const [command, ...args] = process.argv.slice(2);

if (command === 'hook' && args[0] === '--settle') {
  await (await import('./settle.js')).settle(args[1], args[2]);
} else if (command === 'hook' && !args.includes('--help') && !args.includes('-h')) {
  await (await import('./hook.js')).runHook(args);
} else await (await import('./program.js')).run(command, args);

export {};
