const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{f as S}from"./shared-re2js-build-index.js";import{f}from"./shared-text-escape.js";import{f as U,g,h as l}from"./shared-text-text.js";var E=[1,2,3,4,5,6,7,8,9,10],D=7*864e5,P=Date.UTC(1970,0,5),ce=52;function G(e){return e.length>0?e.reduce((t,r)=>t+r,0)/e.length:void 0}var F=e=>G(e.map(({score:t})=>t));function M(e,t){let r=Math.round(100*e/t);return r===0&&e>0?"<1%":`${r===100&&e<t?99:r}%`}function q(e){let t=new Map;for(let r of e)t.set(r,(t.get(r)??0)+1);return[...t].map(([r,n])=>({name:r,count:n})).sort((r,n)=>n.count-r.count)}function R(e){return S.map(t=>({state:t,count:e.filter(r=>r.state===t).length}))}function X(e){let t=new Map;for(let s of e){let i=Math.floor((Date.parse(s.createdAt??s.history?.[0]?.at??"")-P)/D);if(Number.isNaN(i))continue;let a=t.get(i)??[];a.push(s),t.set(i,a)}let r=[...t.keys()].sort((s,i)=>s-i),n=r.at(-1);if(n===void 0)return[];let o=r.find(s=>s>n-ce)??n;return Array.from({length:n-o+1},(s,i)=>{let a=t.get(o+i)??[];return{start:P+(o+i)*D,filed:a.length,mean:F(a),firstMean:G(a.map(({history:c,score:u})=>c?.[0]?.score??u))}})}function Y(e){let t=({state:r})=>+(r==="needs-info");return e.filter(({open:r,state:n})=>r&&n!=="ready").sort((r,n)=>t(n)-t(r)||r.score-n.score||(n.number??0)-(r.number??0))}var h={ready:"Ready","needs-refinement":"Needs refinement","needs-info":"Needs info"};function d(e){let t=new Date(e??Number.NaN);return Number.isNaN(t.getTime())?"":t.toUTCString().split(" ").slice(1,4).join(" ").replace(/^0/,"")}function N(e,t){return t&&/^https?:\/\//i.test(t)?`<a href="${f(t)}">${e}</a>`:e}function b(e,t,r,n){let o=`<h2 id="${e}-title">${t}</h2><p class="lead">${r}</p>`;return`<section class="card" id="${e}" aria-labelledby="${e}-title">${o}${n}</section>`}var $=e=>`<p class="empty">${e}</p>`;function j(e){return`<ul class="legend">${e.map(({style:r,name:n})=>`<li><span class="swatch ${r}"></span>${n}</li>`).join("")}</ul>`}function le(e,t){let r=e.map(o=>`<th scope="col">${o}</th>`).join(""),n=t.map(o=>`<tr>${o.map(s=>`<td>${s}</td>`).join("")}</tr>`).join("");return`<table><thead><tr>${r}</tr></thead><tbody>${n}</tbody></table>`}function C(e,t){return`<details><summary>Show as a table</summary>${le(e,t)}</details>`}var p=e=>`${Number((100*e).toFixed(2))}%`;function m(e,t,r=""){let n=Object.entries(t).map(([o,s])=>` ${o}="${typeof s=="number"?Number(s.toFixed(1)):s}"`);return`<${e}${n.join("")}>${r}</${e}>`}var T=e=>`<title>${e}</title>`;function y(e,t,r,n="middle",o="tick"){return m("text",{x:e,y:t,"text-anchor":n,class:o},r)}var v=e=>m("line",{x1:0,x2:"100%",y1:e,y2:e,class:"rule"});function _(e,t,r){return m("svg",{role:"img","aria-label":e,width:"100%",height:t},r.join(""))}var de=160;function V(e,{number:t,title:r,url:n},o){let s=`<bdi>${f(U(r,de))||"(no title)"}</bdi>`,i=[t!==void 0&&`#${t}`,...o].filter(Boolean).join(" \xB7 ");return`<li>${e}<div><p>${N(s,n)}</p><small>${i}</small></div></li>`}function K(e){return`<ol class="rows">${e.map(r=>{let n=`<span class="badge ${r.state}"><span class="unseen">Score </span>${r.score}</span>`,o=d(r.createdAt);return V(n,r,[h[r.state],o&&`filed ${o}`])}).join("")}</ol>`}function Q(e){return`<ol class="rows">${e.map(r=>{let n=`<span class="badge" aria-hidden="true">${g(r.count)}\xD7</span>`,o=d(r.lastSeenAt);return V(n,r,[`seen ${l(r.count,"time")}`,o&&`last on ${o}`])}).join("")}</ol>`}var A=8;function L(e,t){return`<ol class="bars">${e.map(({name:n,count:o})=>{let s=m("rect",{width:"100%",height:A,rx:A/2,class:"track"}),i=m("rect",{width:p(o/t),height:A,rx:A/2,class:"bar"}),a=m("svg",{"aria-hidden":"true",width:"100%",height:A},s+i),c=`<span class="figure"><b>${f(M(o,t))}</b> <small>${g(o)}</small></span>`;return`<li><span>${f(n)}</span> ${c}${a}</li>`}).join("")}</ol>`}var me=22,k=222,ue=.72,pe=new Intl.NumberFormat("en-US",{notation:"compact"});function J(e){let t=E.map(s=>{let i=e.filter(a=>a.score===s);return{score:s,total:i.length,states:R(i)}}),r=(k-me)/Math.max(1,...t.map(({total:s})=>s)),n=t.flatMap(({score:s,total:i,states:a})=>{let c=(s-.5)/E.length,u=ue/E.length,x=k,oe=a.filter(({count:I})=>I>0).map(({state:I,count:H})=>{let B=Math.max(1,H*r);x-=B;let ae=T(`Score ${s}, ${h[I].toLowerCase()}: ${l(H,"issue")}`);return m("rect",{x:p(c-u/2),y:x,width:p(u),height:B,class:I},ae)}),ie=i>0?y(p(c),x-6,pe.format(i),"middle","value"):"";return[...oe,ie,y(p(c),k+18,String(s))]}),o=t.reduce((s,i)=>i.total>s.total?i:s);return[_(`Issues by score, from 1 to 10. The most common score is ${o.score}.`,k+24,[v(k),...n]),j(S.map(s=>({style:s,name:h[s]}))),C(["Score",...S.map(s=>h[s])],t.map(({score:s,states:i})=>[String(s),...i.map(({count:a})=>g(a))]))].join("")}var Z=`
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --edge: #dfe3e8; --track: #edf0f3; --text: #1b2129; --quiet: #59636e;
  --accent: #2f5fd0; --faint: #b9c6de; --ready: #178263; --needs-refinement: #e0a52e; --needs-info: #c23b47;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1116; --card: #171c23; --edge: #2b333d; --track: #242b34; --text: #e7ebf0; --quiet: #9ba6b2;
    --accent: #82a9ff; --faint: #3f4f6b; --ready: #3cbf97; --needs-refinement: #e3b455; --needs-info: #f0727c;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 72rem; margin: 0 auto; padding: 2rem 1.5rem; background: var(--page); color: var(--text);
  font: 0.9375rem/1.45 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: anywhere;
}
h1, h2, p, ol, ul, dl, dd { margin: 0; padding: 0; list-style: none; }
h1 { font-size: 1.75rem; line-height: 1.25; letter-spacing: -0.01em; }
h2 { font-size: 1rem; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
h1 a { color: inherit; }
small, dt, summary, footer, .lead, .legend, .empty { color: var(--quiet); font-size: 0.8125rem; }
header { margin-bottom: 1.5rem; }
header .lead { margin: 0.25rem 0 0; font-size: 0.875rem; }
footer { margin-top: 1.5rem; }
.brand { color: var(--accent); font-size: 0.75rem; font-weight: 700; letter-spacing: 0.08em; text-transform: uppercase; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

main, .tiles { display: grid; gap: 1rem; grid-template-columns: repeat(2, minmax(0, 1fr)); }
.tiles { grid-template-columns: repeat(4, minmax(0, 1fr)); }
.tiles, #no-issues, #needs-work, #failures { grid-column: 1 / -1; }
.card { padding: 1.125rem 1.25rem; border: 1px solid var(--edge); border-radius: 0.625rem; background: var(--card); }
.tiles .card { display: grid; align-content: space-between; }
.tiles b { display: block; font-size: 1.875rem; line-height: 1.3; letter-spacing: -0.02em; }
.lead { margin-bottom: 1rem; }
.card:has(> .empty) { display: grid; grid-template-rows: auto auto 1fr; }
.empty { align-content: center; padding: 1.75rem 1rem; border: 1px dashed var(--edge); border-radius: 0.5rem; text-align: center; }

.ready { --colour: var(--ready); }
.needs-refinement { --colour: var(--needs-refinement); }
.needs-info { --colour: var(--needs-info); }
.now, .bar { --colour: var(--accent); }
.first { --colour: var(--quiet); }
.volume { --colour: var(--faint); }
.track { --colour: var(--track); }
svg { display: block; overflow: visible; }
rect, circle { fill: var(--colour); }
line { stroke: var(--colour); stroke-width: 2; stroke-linecap: round; }
line.first { stroke-width: 1.5; stroke-dasharray: 2 4; }
line.rule { stroke: var(--edge); stroke-width: 1; shape-rendering: crispEdges; }
text { fill: var(--quiet); font-size: 12px; }
text.value { fill: var(--text); font-weight: 600; }
.with-axis { padding-left: 1.5rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; margin-top: 0.625rem; }
.swatch { display: inline-block; width: 0.625rem; height: 0.625rem; margin-right: 0.375rem; border-radius: 2px; background: var(--colour); }
.swatch.now, .swatch.first { width: 1rem; height: 0; border-top: 2px solid var(--colour); background: none; vertical-align: middle; }
.swatch.first { border-top-style: dotted; }

summary { width: fit-content; padding-top: 0.625rem; cursor: pointer; }
table { width: 100%; margin-top: 0.5rem; border-collapse: collapse; font-size: 0.8125rem; overflow-wrap: normal; }
th, td { padding: 0.25rem; border-bottom: 1px solid var(--edge); text-align: right; }
th:first-child, td:first-child { text-align: left; }
table, .figure, .badge { font-variant-numeric: tabular-nums; }

.bars li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0.25rem 1rem; font-size: 0.875rem; }
.bars li + li { margin-top: 0.625rem; }
.bars svg { grid-column: 1 / -1; }
.figure small { display: inline-block; min-width: 2.75rem; text-align: right; }
.rows { columns: 22rem 2; column-gap: 3.5rem; }
.rows li { display: flex; break-inside: avoid; align-items: center; gap: 0.75rem; padding: 0.5rem 0; border-top: 1px solid var(--edge); }
.rows div { min-width: 0; }
.badge {
  flex: none; min-width: 3rem; padding: 0.3rem 0.375rem; border-radius: 0.375rem; font-weight: 600; text-align: center;
  background: color-mix(in srgb, var(--colour, var(--accent)) 20%, transparent);
}

@media (max-width: 46rem) {
  body { padding: 1.25rem 0.75rem; }
  h1 { font-size: 1.375rem; }
  main { grid-template-columns: minmax(0, 1fr); }
  main, .tiles { gap: 0.75rem; }
  .tiles { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .card { padding: 0.875rem; }
  .legend { column-gap: 0.625rem; }
}
`;var fe=10,ee=170,w=222,ge=36,he=.06,z=e=>ee-(ee-fe)*e/10,re=(e,t)=>(e+.5)/t.length;function te(e,t,r){let n=e.flatMap((o,s)=>{let i=o[t];return i===void 0?[]:[{x:p(re(s,e)),y:z(i),score:i,week:o}]});return n.flatMap(({x:o,y:s,score:i,week:a},c)=>{let u=n[c-1],x=T(`Week of ${d(a.start)}: ${i.toFixed(1)} over ${l(a.filed,"issue")}`);return[u?m("line",{x1:u.x,y1:u.y,x2:o,y2:s,class:r}):"",m("circle",{cx:o,cy:s,r:t==="mean"&&e.length<=30?3:1.5,class:r},x)]})}function be(e,t){let r=Math.min(.7/e.length,he);return[...e.map(({start:o,filed:s},i)=>{let a=ge*s/t,c=p(re(i,e)-r/2),u=T(`Week of ${d(o)}: ${l(s,"issue")} filed`);return m("rect",{x:c,y:w-a,width:p(r),height:a,class:"volume"},u)}),v(w)]}function ye(e){let[t,r]=[d(e[0]?.start),d(e.at(-1)?.start)];return e.length===1?[y("50%",w+18,`Week of ${t}`)]:[y(0,w+18,t,"start"),y("100%",w+18,r,"end")]}function ne(e){let t=Math.max(...e.map(({filed:i})=>i)),r=e.some(({mean:i,firstMean:a})=>i!==a),[n,o]=[e[0],e.at(-1)].map(i=>`${i?.mean?.toFixed(1)} in the week of ${d(i?.start)}`);return[`<div class="with-axis">${_(`Mean score by week: ${e.length>1?`from ${n} to ${o}`:n}.`,w+24,[...[0,2,4,6,8,10].flatMap(i=>[v(z(i)),y(-8,z(i)+4,String(i),"end")]),...be(e,t),...ye(e),...r?te(e,"firstMean","first"):[],...te(e,"mean","now")])}</div>`,j([{style:"now",name:r?"Score now":"Mean score"},...r?[{style:"first",name:"As first filed"}]:[],{style:"volume",name:`Issues filed (up to ${g(t)})`}]),C(["Week of","Filed","Score",...r?["At first"]:[]],e.map(({start:i,filed:a,mean:c,firstMean:u})=>[d(i),g(a),...(r?[c,u]:[c]).map(x=>x?.toFixed(1)??"\u2013")]))].join("")}var O=8,W=10,xe="default-src 'none'; style-src 'unsafe-inline'",$e=new Map([["testable","Testable acceptance criteria"],["complete","Happy path and edge cases"],["prioritized","Must, should and nice to have"],["given-when-then","Given, when, then"],["architecture","An approach"]]),we=e=>e.charAt(0).toUpperCase()+e.slice(1).replaceAll("-"," ");function Se(e){let t=(n,o,s)=>`<div class="card"><dt>${n}</dt><dd><b>${o}</b> <small>${s}</small></dd></div>`,r=R(e).map(({state:n,count:o})=>t(`<span class="swatch ${n}"></span>${h[n]}`,f(M(o,e.length)),l(o,"issue")));return`<dl class="tiles">${t("Mean score",F(e)?.toFixed(1)??"","out of 10")}${r.join("")}</dl>`}function Te(e){let t=X(e),r=e.length-t.reduce((s,{filed:i})=>s+i,0),n=t.length>0&&r>0?` Not drawn: ${l(r,"older or undated issue")}.`:"",o=t.length>0?ne(t):$("These issues have no dates. Add <code>created_at</code> to each row.");return b("weeks","Trend by week",`The mean score of the issues filed in each week.${n}`,o)}function ve(e){let t=q(e.flatMap(n=>n.missed)).slice(0,O).map(({name:n,count:o})=>({name:$e.get(n)??we(n),count:o})),r=t.length>0?L(t,e.length):$("Every issue earns points on every criterion.");return b("criteria","Criteria most often missed","The share of issues that earn no points for each.",r)}function Ae(e){let t=q(e.map(({archetype:i})=>i)),r=t.slice(0,t.length>O?O-1:O),n=t.slice(r.length),o={name:`${n.length} others`,count:n.reduce((i,{count:a})=>i+a,0)},s=L(n.length>0?[...r,o]:r,e.length);return b("archetypes","Archetypes","The kind of work that the issues ask for.",s)}function ke(e){let t=Y(e),r=t.length>W?`${W} of ${l(t.length,"open issue")}`:"Open issues",n=t.length>0?K(t.slice(0,W)):$("No open issue needs work.");return b("needs-work","Issues that most need work",`${r} that are not ready, with their scores.`,n)}function Ie(e){let t=e.toSorted((n,o)=>o.count-n.count).slice(0,W),r=t.length>0?Q(t):$("No failures have been reported.");return b("failures","Recurring failures","What coding agents keep running into, the most frequent first.",r)}function Ee(e){if(e.length===0){let t=$("The charts appear once an issue has been scored.");return[b("no-issues","No scores yet","Questions and pull requests are not counted here.",t)]}return[Se(e),b("spread","Spread of scores","The number of issues at each score.",J(e)),Te(e),ve(e),Ae(e),ke(e)]}function ot({subject:e,url:t,generatedAt:r,issues:n,failures:o}){let s=n.filter(({question:c})=>!c),i=n.length-s.length,a=[`${l(s.length,"issue")} scored`,i>0&&`${l(i,"question")} left out`,d(r)&&`as of ${d(r)}`];return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${xe}">
<meta name="referrer" content="no-referrer">
<title>${f(e)} \xB7 Proofgate</title>
<style>${Z}</style>
</head>
<body>
<header>
<p class="brand">Proofgate \xB7 issue trends</p>
<h1>${N(f(e),t)}</h1>
<p class="lead">${a.filter(Boolean).join(" \xB7 ")}</p>
</header>
<main>
${[...Ee(s),Ie(o)].join(`
`)}
</main>
<footer>Scores run from 1 to 10 and measure how an issue is written, not how much it matters.</footer>
</body>
</html>
`}function at(e,t){return{number:e.number,title:e.title,url:e.url,open:e.state!=="closed",createdAt:e.createdAt,score:t.score,state:t.state,archetype:t.archetype.name,question:t.question,missed:t.criteria.filter(({points:r,max:n})=>r===0&&n>0).map(({id:r})=>r)}}var se=class{left=1/0;resetsAt=0;constructor(t){t.hook.after("request",({headers:r})=>this.note(r))}note(t){let[r=0,n,o]=["limit","remaining","reset"].map(i=>t[`x-ratelimit-${i}`]===void 0?void 0:Number(t[`x-ratelimit-${i}`]));if(n===void 0||o===void 0||o*1e3<this.resetsAt)return;let s=n-Math.floor(r*.02);this.left=o*1e3>this.resetsAt?s:Math.min(this.left,s),this.resetsAt=o*1e3}};export{at as a,E as b,F as c,M as d,q as e,R as f,Y as g,ot as h,se as i};
