/** The page's style sheet. Every pair of text and ground has a contrast of at least 4.5. */
export const STYLE: string = `
:root {
  color-scheme: light;
  --page: #f6f7f9; --panel: #fff; --sunk: #f3f4f7; --line: #dde1e7;
  --ink: #1b2028; --soft: #565f6d; --link: #0b5cc4;
  --pass: #17733a; --pass-fill: #2f9e5b; --pass-ground: #e6f5eb;
  --fail: #b81f2b; --fail-fill: #dc3545; --fail-ground: #fdecec;
  --known: #7d5400; --known-fill: #c98a00; --known-ground: #fcf3dc;
  --untested-fill: #c3c9d3;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;
  --cell: 6.5rem;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #0f1217; --panel: #171b22; --sunk: #1e232c; --line: #2d3440;
    --ink: #e6e9ee; --soft: #a0a9b7; --link: #7db4ff;
    --pass: #6fd494; --pass-fill: #3aa968; --pass-ground: #14291d;
    --fail: #ff9494; --fail-fill: #ee5560; --fail-ground: #36191c;
    --known: #ecc15c; --known-fill: #d39c22; --known-ground: #2f2611;
    --untested-fill: #4a5362;
  }
}
.pass { --tone: var(--pass); --fill: var(--pass-fill); --ground: var(--pass-ground); }
.fail { --tone: var(--fail); --fill: var(--fail-fill); --ground: var(--fail-ground); }
.known { --tone: var(--known); --fill: var(--known-fill); --ground: var(--known-ground); }
.untested { --tone: var(--soft); --fill: var(--untested-fill); --ground: var(--sunk); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 66rem; margin: 0 auto; padding: 2.25rem 1.5rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink);
  font: 0.9375rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  print-color-adjust: exact;
}
h1, h2, h3, p, ul, dl, dd, pre { margin: 0; }
ul { padding: 0; list-style: none; }
h1 { font-size: 1.9rem; line-height: 1.2; letter-spacing: -0.015em; }
h2 { margin: 1.75rem 0 0.6rem; font-size: 1.1rem; }
h3 { font-size: 0.9375rem; }
a { color: var(--link); text-underline-offset: 0.15em; }
code, pre, .literal { font: 0.8125rem/1.55 var(--mono); }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px; border-radius: 4px; }
.symbols, .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.aside, footer { color: var(--soft); font-size: 0.8125rem; }
footer { margin-top: 2rem; }
.panel, .card { background: var(--panel); border: 1px solid var(--line); border-radius: 10px; }
.mark {
  flex: none; width: 1.1rem; height: 1.1rem; vertical-align: -0.2rem; color: var(--fill);
  fill: none; stroke: #fff; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round;
}
.mark.untested { stroke: var(--ink); }
.tag {
  padding: 0.05rem 0.5rem; border-radius: 1rem; white-space: nowrap;
  background: var(--ground); color: var(--tone); font-size: 0.75rem; font-weight: 600;
}
.letter {
  display: inline-block; min-width: 1.25rem; border: 1px solid var(--soft); border-radius: 4px;
  color: var(--ink); font-size: 0.75rem; font-weight: 600; line-height: 1.1rem; text-align: center;
}
.level { flex: none; white-space: nowrap; color: var(--soft); font-size: 0.7rem; font-weight: 600; letter-spacing: 0.04em; }
.level.must { color: var(--ink); }

.eyebrow, dt, thead th {
  color: var(--soft); font-size: 0.72rem; font-weight: 600; letter-spacing: 0.06em;
  text-transform: uppercase;
}
.eyebrow { margin-bottom: 0.3rem; }
.release { color: var(--soft); font-weight: 400; }
.verdict {
  display: flex; gap: 0.9rem; align-items: center; margin-top: 1rem; padding: 0.85rem 1.1rem;
  background: var(--ground); border: 1px solid var(--fill); border-radius: 10px;
}
.verdict .mark { width: 2.4rem; height: 2.4rem; color: var(--tone); stroke: var(--ground); --tone: inherit; --ground: inherit; }
.verdict strong { display: block; color: var(--tone); font-size: 1.3rem; line-height: 1.25; }
.verdict a { white-space: nowrap; }
.verdict small { margin-left: 0.3rem; font-size: 0.9375rem; font-weight: 600; }
.notes { margin-top: 0.75rem; padding-left: 0.75rem; border-left: 3px solid var(--known-fill); }
.facts { display: flex; flex-wrap: wrap; gap: 0.6rem 2.25rem; margin: 1rem 0 1.25rem; }
.reproduce { flex: 1 1 100%; }
.reproduce code {
  display: block; margin-top: 0.2rem; padding: 0.4rem 0.7rem; user-select: all;
  background: var(--panel); border: 1px solid var(--line); border-radius: 6px;
}

.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr)); gap: 0.75rem; }
.card { display: grid; gap: 0.5rem; align-content: start; padding: 0.85rem 1rem; }
.title { display: flex; gap: 0.5rem; align-items: baseline; justify-content: space-between; }
.title .release { display: block; font-size: 0.8125rem; }
.fraction { color: var(--soft); font-variant-numeric: tabular-nums; white-space: nowrap; }
.fraction b { color: var(--ink); font-weight: 600; }
.title .fraction b { font-size: 1.5rem; line-height: 1; }
.bar { display: flex; gap: 2px; height: 0.5rem; overflow: hidden; border-radius: 0.25rem; background: var(--sunk); }
.bar i { min-width: 4px; background: var(--fill); }
.legend { display: flex; flex-wrap: wrap; gap: 0 0.9rem; font-size: 0.8125rem; }
.legend li { color: var(--tone, var(--soft)); }
.legend .fail { font-weight: 600; }
.score { display: flex; gap: 0.6rem; align-items: center; font-size: 0.8125rem; }
.score .bar { flex: 1; min-width: 1.5rem; }
.score .level { width: 3.7rem; }
.score .fraction { min-width: 3.9rem; }
.card .score .fraction { text-align: right; }
.score.fail .fraction, .score.fail b { color: var(--fail); }
.scrolls { overflow-x: auto; padding: 0.25rem 0 0.5rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.22rem 0 0.22rem 1rem; text-align: left; }
thead th { padding-block: 0.45rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
thead th:first-child { width: 11.5rem; }
thead .name { letter-spacing: 0; text-transform: none; font-size: 0.8125rem; }
tbody th { font-weight: 500; }
tbody th a { display: block; min-height: 1.5rem; color: inherit; text-decoration: none; }
tbody tr:hover { background: var(--sunk); }
tbody tr:hover a { color: var(--link); text-decoration: underline; }

#filters { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; margin-top: 2rem; scroll-margin: 1rem; }
#filters > input, select, .choices label {
  height: 2.2rem; padding: 0 0.7rem; background: var(--panel); color: inherit; font: inherit;
  font-size: 0.875rem; border: 1px solid var(--line); border-radius: 8px;
}
#filters > input { flex: 1 1 11rem; }
::placeholder { color: var(--soft); }
.choices { display: flex; flex-wrap: wrap; gap: 0.3rem; }
.choices label { position: relative; display: flex; gap: 0.4rem; align-items: center; cursor: pointer; }
.choices input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.choices span { color: var(--soft); }
.choices label:has(:checked) { background: var(--ink); border-color: var(--ink); color: var(--page); }
.choices label:has(:checked) span { color: inherit; }
.choices label:has(:focus-visible) { outline: 2px solid var(--link); outline-offset: 2px; }
output { flex: 1 1 100%; color: var(--soft); font-size: 0.8125rem; }
#filters + .list h2 { margin-top: 0.5rem; }

.group { margin-bottom: 0.75rem; scroll-margin-top: 6rem; }
.heading .aside { margin-left: 0.4rem; font-weight: 400; }
.heading, .row > summary { display: flex; gap: 0.7rem; padding: 0.5rem 1rem; }
.heading {
  position: sticky; top: 0; z-index: 1; align-items: center; justify-content: space-between;
  background: var(--sunk); border-radius: 9px 9px 0 0;
}
.row { border-top: 1px solid var(--line); scroll-margin-top: 2.5rem; }
.row > summary { align-items: flex-start; cursor: pointer; list-style: none; }
.row > summary::-webkit-details-marker { display: none; }
.row > summary::before {
  content: ""; flex: none; width: 0.4rem; height: 0.4rem; margin-top: 0.55rem; rotate: -45deg;
  border: solid var(--soft); border-width: 0 1.5px 1.5px 0;
}
.row[open] > summary::before { rotate: 45deg; }
.row > summary:hover code { color: var(--link); }
.row > summary > .mark, .row > summary .level, .row .cells { margin-top: 0.2rem; }
.row:has(:target) { box-shadow: inset 3px 0 var(--link); }
.what { flex: 1; min-width: 0; }
.what code { font-weight: 600; }
.text { display: block; color: var(--soft); font-size: 0.875rem; }
.cells { display: flex; flex: none; font-size: 0.8125rem; }
.cells > span { width: var(--cell); overflow: hidden; text-align: center; text-overflow: ellipsis; white-space: nowrap; }
.crowded { --cell: 1.7rem; }
.crowded .cells .name { display: none; }
.body { display: grid; gap: 0.6rem; padding: 0.1rem 1rem 0.9rem 2.1rem; scroll-margin-top: 8rem; }
.body > * { min-width: 0; }
.checks { font-size: 0.8125rem; line-height: 1.6rem; }
.checks .mark { width: 0.95rem; height: 0.95rem; margin-right: 0.15rem; }
.more > summary { color: var(--link); cursor: pointer; }
.more .finding { margin-top: 0.6rem; }
.finding { overflow: hidden; border: 1px solid var(--line); border-radius: 8px; }
.caption { display: flex; flex-wrap: wrap; gap: 0.2rem 0.5rem; align-items: center; padding: 0.4rem 0.7rem; background: var(--sunk); }
.key { margin-left: auto; font-size: 0.75rem; }
.key span { padding: 0.1rem 0.4rem; border-radius: 4px; }
.finding > p { padding: 0.4rem 0.7rem; font-size: 0.875rem; }
pre { display: grid; padding: 0.35rem 0; overflow-x: auto; white-space: pre-wrap; }
pre span { display: block; padding: 0 0.7rem 0 calc(0.7rem + 2ch); text-indent: -2ch; }
.command { font-weight: 600; }
.context, .gap { color: var(--soft); }
.missing { background: var(--fail-ground); color: var(--fail); }
.extra { background: var(--pass-ground); color: var(--pass); }
.finding dl {
  display: grid; grid-template-columns: max-content 1fr; gap: 0.3rem 1rem; align-items: baseline;
  padding: 0.6rem 0.7rem; border-top: 1px solid var(--line);
}
.finding dd { white-space: pre-wrap; }

@media screen and (max-width: 46rem) {
  :root { --cell: 1.7rem; }
  body { padding: 1.25rem 0.75rem; }
  h1 { font-size: 1.45rem; }
  .facts { column-gap: 1.25rem; }
  .name { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
  thead th { position: relative; }
  thead th:first-child { width: 6.8rem; }
  tbody th { font-size: 0.8125rem; }
  td .score .fraction { min-width: 0; }
  th, td { padding-left: 0.6rem; }
  td .score { flex-direction: column-reverse; gap: 0; align-items: stretch; }
  td .score .bar { flex: none; height: 0.35rem; }
  table { width: calc(100% - 0.6rem); }
  #filters > input { flex-basis: 100%; }
  select { flex: 1; }
  .heading, .row > summary { gap: 0.5rem; padding-inline: 0.7rem; }
  .row > summary { flex-wrap: wrap; row-gap: 0; }
  .what { display: contents; }
  .what code { flex: 1; margin-top: 0.1rem; }
  .text { order: 1; flex-basis: 100%; padding-left: 0.9rem; }
  .body { padding-inline: 0.7rem; }
  pre { white-space: pre; }
  .finding dl { grid-template-columns: 1fr; }
}
@media print {
  :root { --page: #fff; --cell: 4rem; font-size: 85%; }
  body { max-width: none; padding: 0; }
  #filters, .row > summary::before, .verdict a, .permalink { display: none; }
  #filters + .list h2 { margin-top: 1.75rem; }
  .heading { position: static; }
  .cards { grid-template-columns: repeat(3, 1fr); }
  .card, tr, .finding, .row > summary { break-inside: avoid; }
  h2, .heading { break-after: avoid; }
  .urgent details::details-content { content-visibility: visible; }
  a { color: inherit; text-decoration: none; }
}
`;
