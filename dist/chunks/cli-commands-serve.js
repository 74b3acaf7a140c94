const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import"./shared-helpers.js";function o(e){e.addHelpText("after",`
Settings come from the environment and .env: see docs/app.md.`).action(async()=>{let{serve:n}=await import("./app-serve.js");await n()})}export{o as define};
