import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{d as a,e as b}from"./chunk-EEXVOGZU.js";import"./chunk-NITN66BE.js";import"./chunk-OYY54RML.js";import"./chunk-S6ZGLKYA.js";import"./chunk-ZYV7NBTZ.js";import"./chunk-55CDFFVJ.js";export{b as DEFAULTS,a as configSchema};
