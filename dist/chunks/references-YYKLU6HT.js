import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c,d}from"./chunk-JZJDIBMR.js";import"./chunk-55CDFFVJ.js";export{c as closingReferences,d as isInRepository,b as referencesIn,a as withoutInlineCode};
