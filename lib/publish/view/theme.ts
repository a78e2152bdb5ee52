/** The colours, the type and the plain elements that the officer's page, `report.html` and `reading.html` share. */
export const THEME = `
:root {
  --ink: #1b2430; --quiet: #55606e; --line: #d5dbe3; --edge: #7d8896; --paper: #fff; --wash: #f4f6f9; --head: #eaeef3;
  --accent: #1d5c9e; --accent-dark: #16487c; --accent-wash: #e8f0fa;
  --good: #1b6b3a; --good-wash: #e7f4ec; --warn: #8f4700; --warn-wash: #fff4e2; --bad: #b3261e; --bad-wash: #fdf0ef;
  --student: #dcebff; --course: #ece3fb; --mark: #dcf3e2; --cohort: #d9f1f3; --printed: #f3eedb; --unsure: #ffe2b8;
  --radius: 6px;
}
*, *::before, *::after { box-sizing: border-box; print-color-adjust: exact }
body { margin: 0; font: 14px/1.45 system-ui, "Segoe UI", sans-serif; color: var(--ink); background: var(--paper) }
h1 { font-size: 1.3rem; margin: 0 0 .3rem; font-weight: 650 }
h2 { font-size: 1.02rem; margin: 1.4rem 0 .4rem; font-weight: 650 }
h3 { font-size: .9rem; margin: 1rem 0 .3rem; font-weight: 650 }
p { margin: .4rem 0 }
a { color: var(--accent) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
[tabindex="-1"]:focus-visible { outline: 0 }
button, input, select, textarea { font: inherit; color: inherit }
input:not([type=checkbox], [type=radio]), select, textarea { padding: .3rem .5rem; border: 1px solid var(--edge); border-radius: 4px; background: var(--paper); max-width: 100% }
input[type=checkbox], input[type=radio] { accent-color: var(--accent); margin: 0; width: 1rem; height: 1rem }
summary { cursor: pointer }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
table.list { width: 100% }
table.list th, table.list td { padding: .3rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
table.list tbody th { font-weight: normal }
table.list thead th { position: sticky; top: 0; background: var(--head); font-weight: 600 }
table.list .number { text-align: right }
.quiet { color: var(--quiet) }
.note { border-left: 4px solid var(--accent); background: var(--accent-wash); padding: .5rem .8rem; margin: .6rem 0; border-radius: 0 var(--radius) var(--radius) 0; overflow-wrap: anywhere }
.note.good { border-color: var(--good); background: var(--good-wash) }
.note.warn { border-color: var(--warn); background: var(--warn-wash) }
.note.bad { border-color: var(--bad); background: var(--bad-wash) }
.badge { display: inline-block; padding: 0 .5em; border-radius: 1em; font-size: .76rem; font-weight: 600; white-space: nowrap; background: var(--head); color: var(--quiet) }
.badge.good { background: var(--good-wash); color: var(--good) }
.badge.warn { background: var(--unsure); color: #6e3600 }
.badge.bad { background: #fbdcd9; color: #8f1a13 }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
`;
