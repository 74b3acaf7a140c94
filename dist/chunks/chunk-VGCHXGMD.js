import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var n=["CRITICAL","WARNING","INFO"];function i(e){return n.indexOf(e)}function y(e){return e.toSorted((t,r)=>i(t.severity)-i(r.severity))}function g(e,t){return e.filter(r=>r.severity===t).length}export{n as a,i as b,y as c,g as d};
