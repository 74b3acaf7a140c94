import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function t(o){return o.option("--json","print JSON alone on stdout").option("--config <file>","use this config in place of the repository's")}function i(o,n=[]){return[...n,o]}export{t as a,i as b};
