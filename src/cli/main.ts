#!/usr/bin/env node
const [command, ...args] = process.argv.slice(2);

const { run } = await import('./program.js');
await run(command, args);

export {};
