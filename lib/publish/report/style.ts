export const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1b2430; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { margin-bottom: 0 }
h2 { margin: 2.2rem 0 .6rem; font-size: 1.2rem }
a { color: #1d5c9e }
:focus-visible { outline: 3px solid #b4530a; outline-offset: 2px }
input, select { font: inherit; padding: .35rem .5rem; width: min(28rem, 100%); box-sizing: border-box }
label { display: block }
.outcome { font-size: 1.2rem }
.quiet { color: #55606e }
.errors { border-left: 5px solid #b3261e; background: #fdf1f0; padding: .1rem 1rem }
.confirm { border-left: 5px solid #b4530a; background: #fff6e8; padding: .1rem 1rem }
.errors li { white-space: pre-line }
.errors h2 { margin-top: .8rem }
.chart { display: grid; grid-template-columns: max-content 1fr; gap: .3rem .8rem; max-width: 46rem; margin: 0 0 1rem }
.chart dt { width: 13rem }
.chart dd { margin: 0; white-space: nowrap }
.bar { display: inline-block; height: 1rem; vertical-align: middle; background: #9aa5b1; print-color-adjust: exact }
.bar.ours { background: #1d5c9e }
.bar.low { background: #b3261e }
.track { display: block; width: 9rem; line-height: 0; background: #dfe5ec; print-color-adjust: exact }
.alarm { color: #b3261e; font-weight: bold }
details { border-bottom: 1px solid #dfe5ec; padding: .5rem 0 }
summary { cursor: pointer }
caption { text-align: left; font-weight: bold; padding: 1rem 0 .3rem }
.scroll { overflow: auto; max-height: 34rem }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; overflow-wrap: break-word }
th, td { padding: .3rem .6rem; border-bottom: 1px solid #dfe5ec; text-align: left }
tbody th { font-weight: normal }
thead th { position: sticky; top: 0; background: #eef2f6 }
.checks th, .checks td { vertical-align: top }
.number { text-align: right }
th button { font: inherit; color: inherit; text-align: inherit; background: none; border: 0; padding: 0; cursor: pointer }
[aria-sort=ascending] button::after { content: " ▲" }
[aria-sort=descending] button::after { content: " ▼" }
canvas { max-width: 100% }
figure { margin: 1rem 0 }
@media print { .scroll { max-height: none } }
`;
