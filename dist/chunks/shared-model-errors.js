const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var e=class extends Error{name="InputError"};function s(n){return n instanceof Error?n.message:String(n)}export{e as a,s as b};
