import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-GJJBNK6I.js";import"./chunk-M7JKXR5M.js";import"./chunk-BPHZQLBW.js";import"./chunk-LC7FT2OT.js";import"./chunk-WWREWGJ6.js";import"./chunk-RU74ZZN3.js";import"./chunk-CSMNNE7C.js";import"./chunk-55CDFFVJ.js";export{b as loadConfig,a as readConfigText};
