import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{l as a,p as b}from"./chunk-TZYCZZMJ.js";import"./chunk-L5DSK6EH.js";import"./chunk-UFN5F37X.js";import"./chunk-CSMNNE7C.js";import"./chunk-55CDFFVJ.js";export{a as normaliseHeading,b as parseDocument};
