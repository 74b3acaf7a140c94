import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var l=".github/proofgate.yml";function n(e){return e.endsWith(".yml")?[e,e.replace(/\.yml$/,".yaml")]:e.endsWith(".yaml")?[e,e.replace(/\.yaml$/,".yml")]:[e]}export{l as a,n as b};
