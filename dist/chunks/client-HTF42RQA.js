import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c,d}from"./chunk-KDJPVAE5.js";import"./chunk-BPHZQLBW.js";import"./chunk-LC7FT2OT.js";import"./chunk-WWREWGJ6.js";import"./chunk-RU74ZZN3.js";import"./chunk-CSMNNE7C.js";import"./chunk-55CDFFVJ.js";export{a as apiUrl,c as createApi,d as openRepository,b as serverUrl};
