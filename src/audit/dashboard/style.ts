export const STYLE = `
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
`;
