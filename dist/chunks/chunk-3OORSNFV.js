import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as i}from"./chunk-Y775O5KB.js";var t="proofgate.fileDirectly";async function e(o){return(await i(["config","--local","--bool",t],o))?.trim()==="true"}async function n(o){return await i(["config","--local",t,"true"],o)!==void 0}export{t as a,e as b,n as c};
