const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{execFile as r}from"node:child_process";import{promisify as o}from"node:util";async function m(e){let n=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(n)return n;try{let{stdout:t}=await o(r)("gh",["auth","token","--hostname",e],{timeout:5e3});return t.trim()||void 0}catch{return}}export{m as a};
