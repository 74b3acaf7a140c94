import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function e(t,n){return n?`${t}:${n}`:t}function r(t){let n=/:(\d{1,9})$/.exec(t);return n?{path:t.slice(0,n.index),line:Number(n[1])}:{path:t}}export{e as a,r as b};
