import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{f as p}from"./chunk-ZENNZWK6.js";import{b as T}from"./chunk-EEXVOGZU.js";import{e as U,f as g,g as l}from"./chunk-CSMNNE7C.js";var E=[1,2,3,4,5,6,7,8,9,10],P=7*864e5,D=Date.UTC(1970,0,5),ae=52;function X(e){return e.length>0?e.reduce((t,r)=>t+r,0)/e.length:void 0}var F=e=>X(e.map(({score:t})=>t));function M(e,t){let r=Math.round(100*e/t);return r===0&&e>0?"<1%":`${r===100&&e<t?99:r}%`}function q(e){let t=new Map;for(let r of e)t.set(r,(t.get(r)??0)+1);return[...t].map(([r,n])=>({name:r,count:n})).sort((r,n)=>n.count-r.count)}function N(e){return T.map(t=>({state:t,count:e.filter(r=>r.state===t).length}))}function Y(e){let t=new Map;for(let s of e){let o=Math.floor((Date.parse(s.createdAt??s.history?.[0]?.at??"")-D)/P);if(Number.isNaN(o))continue;let a=t.get(o)??[];a.push(s),t.set(o,a)}let r=[...t.keys()].sort((s,o)=>s-o),n=r.at(-1);if(n===void 0)return[];let i=r.find(s=>s>n-ae)??n;return Array.from({length:n-i+1},(s,o)=>{let a=t.get(i+o)??[];return{start:D+(i+o)*P,filed:a.length,mean:F(a),firstMean:X(a.map(({history:c,score:u})=>c?.[0]?.score??u))}})}function G(e){let t=({state:r})=>+(r==="needs-info");return e.filter(({open:r,state:n})=>r&&n!=="ready").sort((r,n)=>t(n)-t(r)||r.score-n.score||(n.number??0)-(r.number??0))}var f=e=>`${Number((100*e).toFixed(2))}%`;function d(e,t,r=""){let n=Object.entries(t).map(([i,s])=>` ${i}="${typeof s=="number"?Number(s.toFixed(1)):s}"`);return`<${e}${n.join("")}>${r}</${e}>`}var S=e=>`<title>${e}</title>`;function h(e,t,r,n="middle",i="tick"){return d("text",{x:e,y:t,"text-anchor":n,class:i},r)}var v=e=>d("line",{x1:0,x2:"100%",y1:e,y2:e,class:"rule"});function R(e,t,r){return d("svg",{role:"img","aria-label":e,width:"100%",height:t},r.join(""))}var I=8;function L(e,t){return`<ol class="bars">${e.map(({name:n,count:i})=>{let s=d("rect",{width:"100%",height:I,rx:I/2,class:"track"}),o=d("rect",{width:f(i/t),height:I,rx:I/2,class:"bar"}),a=d("svg",{"aria-hidden":"true",width:"100%",height:I},s+o),c=`<span class="figure"><b>${p(M(i,t))}</b> <small>${g(i)}</small></span>`;return`<li><span>${p(n)}</span> ${c}${a}</li>`}).join("")}</ol>`}var b={ready:"Ready","needs-refinement":"Needs refinement","needs-info":"Needs info"};function m(e){let t=new Date(e??Number.NaN);return Number.isNaN(t.getTime())?"":t.toUTCString().split(" ").slice(1,4).join(" ").replace(/^0/,"")}function j(e,t){return t&&/^https?:\/\//i.test(t)?`<a href="${p(t)}">${e}</a>`:e}function x(e,t,r,n){let i=`<h2 id="${e}-title">${t}</h2><p class="lead">${r}</p>`;return`<section class="card" id="${e}" aria-labelledby="${e}-title">${i}${n}</section>`}var $=e=>`<p class="empty">${e}</p>`;function C(e){return`<ul class="legend">${e.map(({style:r,name:n})=>`<li><span class="swatch ${r}"></span>${n}</li>`).join("")}</ul>`}function ce(e,t){let r=e.map(i=>`<th scope="col">${i}</th>`).join(""),n=t.map(i=>`<tr>${i.map(s=>`<td>${s}</td>`).join("")}</tr>`).join("");return`<table><thead><tr>${r}</tr></thead><tbody>${n}</tbody></table>`}function _(e,t){return`<details><summary>Show as a table</summary>${ce(e,t)}</details>`}var le=160;function K(e,{number:t,title:r,url:n},i){let s=`<bdi>${p(U(r,le))||"(no title)"}</bdi>`,o=[t!==void 0&&`#${t}`,...i].filter(Boolean).join(" \xB7 ");return`<li>${e}<div><p>${j(s,n)}</p><small>${o}</small></div></li>`}function Q(e){return`<ol class="rows">${e.map(r=>{let n=`<span class="badge ${r.state}"><span class="unseen">Score </span>${r.score}</span>`,i=m(r.createdAt);return K(n,r,[b[r.state],i&&`filed ${i}`])}).join("")}</ol>`}function V(e){return`<ol class="rows">${e.map(r=>{let n=`<span class="badge" aria-hidden="true">${g(r.count)}\xD7</span>`,i=m(r.lastSeenAt);return K(n,r,[`seen ${l(r.count,"time")}`,i&&`last on ${i}`])}).join("")}</ol>`}var de=22,k=222,me=.72,ue=new Intl.NumberFormat("en-US",{notation:"compact"});function J(e){let t=E.map(s=>{let o=e.filter(a=>a.score===s);return{score:s,total:o.length,states:N(o)}}),r=(k-de)/Math.max(1,...t.map(({total:s})=>s)),n=t.flatMap(({score:s,total:o,states:a})=>{let c=(s-.5)/E.length,u=me/E.length,y=k,se=a.filter(({count:A})=>A>0).map(({state:A,count:B})=>{let H=Math.max(1,B*r);y-=H;let ie=S(`Score ${s}, ${b[A].toLowerCase()}: ${l(B,"issue")}`);return d("rect",{x:f(c-u/2),y,width:f(u),height:H,class:A},ie)}),oe=o>0?h(f(c),y-6,ue.format(o),"middle","value"):"";return[...se,oe,h(f(c),k+18,String(s))]}),i=t.reduce((s,o)=>o.total>s.total?o:s);return[R(`Issues by score, from 1 to 10. The most common score is ${i.score}.`,k+24,[v(k),...n]),C(T.map(s=>({style:s,name:b[s]}))),_(["Score",...T.map(s=>b[s])],t.map(({score:s,states:o})=>[String(s),...o.map(({count:a})=>g(a))]))].join("")}var Z=`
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
`;var pe=10,ee=170,w=222,fe=36,ge=.06,z=e=>ee-(ee-pe)*e/10,re=(e,t)=>(e+.5)/t.length;function te(e,t,r){let n=e.flatMap((i,s)=>{let o=i[t];return o===void 0?[]:[{x:f(re(s,e)),y:z(o),score:o,week:i}]});return n.flatMap(({x:i,y:s,score:o,week:a},c)=>{let u=n[c-1],y=S(`Week of ${m(a.start)}: ${o.toFixed(1)} over ${l(a.filed,"issue")}`);return[u?d("line",{x1:u.x,y1:u.y,x2:i,y2:s,class:r}):"",d("circle",{cx:i,cy:s,r:t==="mean"&&e.length<=30?3:1.5,class:r},y)]})}function he(e,t){let r=Math.min(.7/e.length,ge);return[...e.map(({start:i,filed:s},o)=>{let a=fe*s/t,c=f(re(o,e)-r/2),u=S(`Week of ${m(i)}: ${l(s,"issue")} filed`);return d("rect",{x:c,y:w-a,width:f(r),height:a,class:"volume"},u)}),v(w)]}function be(e){let[t,r]=[m(e[0]?.start),m(e.at(-1)?.start)];return e.length===1?[h("50%",w+18,`Week of ${t}`)]:[h(0,w+18,t,"start"),h("100%",w+18,r,"end")]}function ne(e){let t=Math.max(...e.map(({filed:o})=>o)),r=e.some(({mean:o,firstMean:a})=>o!==a),[n,i]=[e[0],e.at(-1)].map(o=>`${o?.mean?.toFixed(1)} in the week of ${m(o?.start)}`);return[`<div class="with-axis">${R(`Mean score by week: ${e.length>1?`from ${n} to ${i}`:n}.`,w+24,[...[0,2,4,6,8,10].flatMap(o=>[v(z(o)),h(-8,z(o)+4,String(o),"end")]),...he(e,t),...be(e),...r?te(e,"firstMean","first"):[],...te(e,"mean","now")])}</div>`,C([{style:"now",name:r?"Score now":"Mean score"},...r?[{style:"first",name:"As first filed"}]:[],{style:"volume",name:`Issues filed (up to ${g(t)})`}]),_(["Week of","Filed","Score",...r?["At first"]:[]],e.map(({start:o,filed:a,mean:c,firstMean:u})=>[m(o),g(a),...(r?[c,u]:[c]).map(y=>y?.toFixed(1)??"\u2013")]))].join("")}var O=8,W=10,xe="default-src 'none'; style-src 'unsafe-inline'",ye=new Map([["testable","Testable acceptance criteria"],["complete","Happy path and edge cases"],["prioritized","Must, should and nice to have"],["given-when-then","Given, when, then"],["architecture","An approach"]]),$e=e=>e.charAt(0).toUpperCase()+e.slice(1).replaceAll("-"," ");function we(e){let t=(n,i,s)=>`<div class="card"><dt>${n}</dt><dd><b>${i}</b> <small>${s}</small></dd></div>`,r=N(e).map(({state:n,count:i})=>t(`<span class="swatch ${n}"></span>${b[n]}`,p(M(i,e.length)),l(i,"issue")));return`<dl class="tiles">${t("Mean score",F(e)?.toFixed(1)??"","out of 10")}${r.join("")}</dl>`}function Te(e){let t=Y(e),r=e.length-t.reduce((s,{filed:o})=>s+o,0),n=t.length>0&&r>0?` Not drawn: ${l(r,"older or undated issue")}.`:"",i=t.length>0?ne(t):$("These issues have no dates. Add <code>created_at</code> to each row.");return x("weeks","Trend by week",`The mean score of the issues filed in each week.${n}`,i)}function Se(e){let t=q(e.flatMap(n=>n.missed)).slice(0,O).map(({name:n,count:i})=>({name:ye.get(n)??$e(n),count:i})),r=t.length>0?L(t,e.length):$("Every issue earns points on every criterion.");return x("criteria","Criteria most often missed","The share of issues that earn no points for each.",r)}function ve(e){let t=q(e.map(({archetype:o})=>o)),r=t.slice(0,t.length>O?O-1:O),n=t.slice(r.length),i={name:`${n.length} others`,count:n.reduce((o,{count:a})=>o+a,0)},s=L(n.length>0?[...r,i]:r,e.length);return x("archetypes","Archetypes","The kind of work that the issues ask for.",s)}function Ie(e){let t=G(e),r=t.length>W?`${W} of ${l(t.length,"open issue")}`:"Open issues",n=t.length>0?Q(t.slice(0,W)):$("No open issue needs work.");return x("needs-work","Issues that most need work",`${r} that are not ready, with their scores.`,n)}function ke(e){let t=e.toSorted((n,i)=>i.count-n.count).slice(0,W),r=t.length>0?V(t):$("No failures have been reported.");return x("failures","Recurring failures","What coding agents keep running into, the most frequent first.",r)}function Ae(e){if(e.length===0){let t=$("The charts appear once an issue has been scored.");return[x("no-issues","No scores yet","Questions and pull requests are not counted here.",t)]}return[we(e),x("spread","Spread of scores","The number of issues at each score.",J(e)),Te(e),Se(e),ve(e),Ie(e)]}function ct({subject:e,url:t,generatedAt:r,issues:n,failures:i}){let s=n.filter(({question:c})=>!c),o=n.length-s.length,a=[`${l(s.length,"issue")} scored`,o>0&&`${l(o,"question")} left out`,m(r)&&`as of ${m(r)}`];return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${xe}">
<meta name="referrer" content="no-referrer">
<title>${p(e)} \xB7 Proofgate</title>
<style>${Z}</style>
</head>
<body>
<header>
<p class="brand">Proofgate \xB7 issue trends</p>
<h1>${j(p(e),t)}</h1>
<p class="lead">${a.filter(Boolean).join(" \xB7 ")}</p>
</header>
<main>
${[...Ae(s),ke(i)].join(`
`)}
</main>
<footer>Scores run from 1 to 10 and measure how an issue is written, not how much it matters.</footer>
</body>
</html>
`}function dt(e,t){return{number:e.number,title:e.title,url:e.url,open:e.state!=="closed",createdAt:e.createdAt,score:t.score,state:t.state,archetype:t.archetype.name,question:t.question,missed:t.criteria.filter(({points:r,max:n})=>r===0&&n>0).map(({id:r})=>r)}}export{dt as a,E as b,F as c,M as d,q as e,N as f,G as g,ct as h};
