const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import"./shared-helpers.js";function t(o){o.option("--config <file>","use this config in place of the repository's").action(async({config:i})=>{let{serveMcp:n}=await import("./cli-mcp-server.js");await n(o.parent?.version()??"",i)})}export{t as define};
