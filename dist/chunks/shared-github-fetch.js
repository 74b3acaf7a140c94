const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var n={"x-github-api-version":"2022-11-28"},s=["https_proxy","HTTPS_PROXY","http_proxy","HTTP_PROXY"],c=async(t,o)=>{let e=s.some(r=>process.env[r])?(await import("./github-proxy.js")).fetchThroughProxy(String(t)):void 0;return e?e(t,o):fetch(t,{...o,dispatcher:void 0})};export{n as a,c as b};
