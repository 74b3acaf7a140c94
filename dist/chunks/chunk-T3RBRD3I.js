import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as f}from"./chunk-6GQMNZGM.js";import{b as n,c as t,d as a}from"./chunk-NIBDP4BF.js";function g({type:o,title:i,fingerprint:m,sections:e,criteria:l,advice:p=[],origin:u}){let s=a(...f[o].sections.map(r=>e[r]&&`## ${r}

${e[r]}`),`## Acceptance criteria

${t(l.map(r=>`[ ] ${r}`))}`,p.length>0&&n("Suggestions for the author",t(p)),`## Origin

${u}`);return{type:o,title:i,body:s,fingerprint:m}}export{g as a};
