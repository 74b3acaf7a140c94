import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{e as t}from"./chunk-BPHZQLBW.js";import{setTimeout as s}from"node:timers/promises";var a=[1e3,2e3,4e3];async function m(r,n){for(let i of a)try{return await r()}catch(e){if(!t(e))throw e;await s(i);let o=await n();if(o!==void 0)return o}return r()}export{m as a};
