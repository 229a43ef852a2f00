/** The conformance page's stylesheet. A cell's section shows while it is the target of the page's URL. */
export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --text: #1c2128; --faint: #57606a; --page: #fff; --panel: #f6f8fa; --line: #d0d7de; --link: #0550ae;
  --good: #d6f5dd; --partial: #fff3c4; --bad: #ffdfdc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e6edf3; --faint: #aab4be; --page: #0d1117; --panel: #161b22; --line: #30363d; --link: #79c0ff;
    --good: #12361f; --partial: #43370d; --bad: #4c1a1d;
  }
}
body { max-width: 96rem; margin: 0 auto; padding: 1rem 1.5rem 3rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; }
p { max-width: 48rem; color: var(--faint); }
a { color: var(--link); }
table { border-collapse: collapse; }
pre, code, .diff td { font: 12.5px/1.45 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
.scroller { overflow-x: auto; }
.grid th, .grid td { border: 1px solid var(--line); }
.grid th { padding: 0.35rem 0.8rem; text-align: left; }
.grid thead th, .grid tfoot th { background: var(--panel); }
.grid tbody th { font-weight: normal; }
.grid td { padding: 0; font-variant-numeric: tabular-nums; white-space: nowrap; }
.grid td > * { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; padding: 0.35rem 0.8rem; color: inherit;
  text-align: right; text-decoration: none; }
.grid a:hover, .grid a:focus-visible { outline: 2px solid var(--link); outline-offset: -2px; }
.good, .added { background: var(--good); }
.partial { background: var(--partial); }
.bad, .removed { background: var(--bad); }
.none, .gap { background: var(--panel); }
section { display: none; min-height: 100vh; margin-top: 2rem; }
section:target { display: block; }
section header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1.5rem; }
details { border-top: 1px solid var(--line); }
summary { padding: 0.4rem 0; cursor: pointer; overflow-wrap: anywhere; }
.badge { display: inline-block; min-width: 7.5rem; border-radius: 1rem; font-size: 13px; text-align: center; }
pre { margin: 0 0 0.8rem; padding: 0.6rem 0.8rem; overflow-x: auto; background: var(--panel); }
.diff { width: 100%; margin-bottom: 0.8rem; table-layout: fixed; border: 1px solid var(--line); }
.diff th { padding: 0.25rem 0.6rem; background: var(--panel); font-size: 13px; text-align: left; }
.diff td { height: 1.45em; padding: 0 0.6rem; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
.diff td + td, .diff th + th { border-left: 1px solid var(--line); }
`;
