import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function o(e,t){let r=t.toLowerCase();return e.some(n=>n.toLowerCase()===r)}function s(e,t){return t.some(r=>r.replace(/^@/,"").toLowerCase()===e?.login.toLowerCase())}export{o as a,s as b};
