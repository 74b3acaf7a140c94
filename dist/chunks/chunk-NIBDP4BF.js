import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function t(n){return`| ${n.join(" | ")} |`}function e(n){return`${t(n)}
${t(n.map(()=>"---"))}`}function i(n,r){return[e(n),...r.map(t)].join(`
`)}function o(n,r){return`<details>
<summary>${n}</summary>

${r}

</details>`}function a(n){return n.map(r=>`- ${r}`).join(`
`)}function s(...n){return n.filter(Boolean).join(`

`)}export{i as a,o as b,a as c,s as d};
