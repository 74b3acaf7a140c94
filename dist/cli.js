#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var[a,...e]=process.argv.slice(2);a==="hook"&&e[0]==="--settle"?await(await import("./chunks/settle-T7QQONN3.js")).settle(e[1],e[2]):a==="hook"&&!e.includes("--help")&&!e.includes("-h")?await(await import("./hook.js")).runHook(e):await(await import("./chunks/program-EVJ5LHK6.js")).run(a,e);
