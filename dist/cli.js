#!/usr/bin/env node
const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var e=process.argv.slice(2),s=e[0]==="hook"&&!["--settle","--help","-h"].some(o=>e.includes(o));s?await(await import("./hook.js")).runHook(e.slice(1)):await(await import("./chunks/cli-program.js")).run(e);
