import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c}from"./chunk-Y775O5KB.js";import"./chunk-55CDFFVJ.js";export{a as git,c as originSlug,b as repositoryRoot};
