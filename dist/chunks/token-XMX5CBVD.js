import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-M46HD4ZM.js";import"./chunk-55CDFFVJ.js";export{a as findToken};
