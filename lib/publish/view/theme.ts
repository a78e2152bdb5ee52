/** The colours, the type, the plain elements and the components that the officer's page, `report.html` and `reading.html` share. */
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
table.list thead :is(th, td) { position: sticky; top: 0; background: var(--head); font-weight: 600 }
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
:is(h2, h3, h4) > small { font-size: .85rem; font-weight: normal; color: var(--quiet) }

.scroll { overflow: auto; max-height: 34rem }
@media print { .scroll { max-height: none } }
table.list { overflow-wrap: break-word }
table.list caption { padding: .9rem 0 .3rem; text-align: left; font-weight: 650 }
.rate-track { display: block; width: 9rem; margin-top: .25rem; background: var(--line) }
.rate-track span { display: block; height: .8rem; background: var(--accent) }
.rate-track .low { background: var(--bad) }

.notices { margin: .4rem 0; padding-left: 1.2rem; overflow-wrap: anywhere }
.notices > li { margin-bottom: .45rem; white-space: pre-line }
.notices ul { padding-left: 1.1rem; font-size: .92em }

.savings dl { display: grid; grid-template-columns: 14em 1fr; gap: .25rem .8rem; max-width: 46rem; margin: .4rem 0 .8rem }
.savings dd { margin: 0; white-space: nowrap; font-variant-numeric: tabular-nums }
.savings dd span { display: inline-block; height: 1rem; vertical-align: middle; border-radius: 2px; background: #9aa5b1 }
.savings dd .ours { background: var(--accent) }

.understood ul { margin: 0; padding: 0; list-style: none; column-gap: 1.5rem; font-size: .85rem; overflow-wrap: anywhere }
.understood-courses { columns: 18rem }
.understood-courses li { display: grid; grid-template-columns: 5fr 7fr 6fr; gap: .7rem; border-bottom: 1px solid var(--line); break-inside: avoid }
.understood-courses li > :last-child { text-align: right }
.understood-courses.by-name { columns: 30rem }
.understood-courses.by-name li { grid-template-columns: 3fr 1.4fr 1fr }
.understood-cohorts { columns: 24rem }
.understood :is(th, td) { padding: .15rem .45rem; border: 1px solid var(--line); font-size: .82rem; text-align: left; white-space: nowrap }
.understood th { background: var(--head) }
.understood .not-registered { background: var(--wash); color: var(--quiet) }
`;
