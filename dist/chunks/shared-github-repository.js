const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
function o({slug:t}){return`${t.owner}/${t.repo}`}var e=100;export{o as a,e as b};
