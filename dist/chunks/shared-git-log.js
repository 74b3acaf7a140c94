const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{i}from"./shared-re2js-build-index.js";import{d as n}from"./shared-text-text.js";var d="--format=%H%x1f%P%x1f%an%x1f%ae%x1f%s%x1f%b%x00",u=/^(?:signed-off|co-authored|lead-authored|authored|reviewed)-by:.*$/gim,x=/\n*-{9}$/;async function y(t,o,s){return(await i(["log","--no-show-signature",d,...t,"--end-of-options",o,"--"],s)??"").split("\0").slice(0,-1).map(a=>{let[g="",m="",c="",f="",e="",r=""]=a.trim().split("").map(n),p=r.replace(u,"").trim().replace(x,""),l=`${e}

${r}`.trim();return{sha:g,parents:m.split(" ").filter(Boolean),author:c,email:f,subject:e,body:p,message:l}})}function R(t){return t.map(({body:o})=>o).filter(Boolean).join(`

`)}export{y as a,R as b};
