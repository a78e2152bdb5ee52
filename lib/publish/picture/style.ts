export const GRID_STYLE = `
body { max-width: 90rem }
.scroll { max-height: none }
.grid { width: auto; font-size: .82rem; overflow-wrap: normal }
.grid th, .grid td { border: 1px solid #c9d1da; padding: .15rem .45rem; white-space: nowrap }
.grid thead th { position: static; font-weight: normal; vertical-align: top; white-space: normal; min-width: 3rem; max-width: 9rem }
.grid tbody th { color: #55606e; text-align: right; background: #eef2f6 }
.grid .header td { font-weight: bold; white-space: normal; max-width: 12rem }
.grid td.fate { font-weight: normal; font-style: italic; color: #55606e; white-space: nowrap }
.grid .runs-on { max-width: 0; border-right-color: transparent }
.note td, .statistics td, .skipped td, .gap td { color: #55606e }
.rejected td, .in-doubt td { background: #fdf1f0 }
.key span, .badge { padding: .15rem .5rem; border-radius: .25rem; display: inline-block; margin-bottom: .2rem }
.badge { font-size: .85rem; background: #e4e7eb }
.badge.certain, .badge.confirmed { background: #cfeccf }
.badge.question, .badge.guessed { background: #ffd9a0; border: 0; margin: 0 }
:is(.grid, .key, .reasons) .student { background: #d5e6fa }
:is(.grid, .key, .reasons) .course { background: #e8dcf5 }
:is(.grid, .key, .reasons) .mark { background: #cfeccf }
:is(.grid, .key, .reasons) .cohort { background: #d2f0ee }
:is(.grid, .key, .reasons) .printed { background: #fbf5cf }
:is(.grid, .key, .reasons) .unused { background: #f0f1f3; color: #55606e }
:is(.grid, .key, .reasons) .unsure { background: #ffd9a0 }
.grid .after-gap { border-left: 3px double #55606e }
.grid.sample thead th { font-weight: bold }
h3 { margin: 1.2rem 0 .4rem; font-size: 1.05rem }
h4 { margin: .8rem 0 .4rem }
small { font-weight: normal; font-size: .85rem }
.courses, .cohorts { list-style: none; padding: 0; margin: 0; font-size: .85rem; column-gap: 1.5rem }
.courses { columns: 18rem }
.cohorts { columns: 24rem }
.courses li { display: grid; grid-template-columns: 5fr 7fr 6fr; gap: .7rem; border-bottom: 1px solid #dfe5ec; break-inside: avoid }
.layout { border-top: 2px solid #c9d1da; margin-top: 1.6rem }
.layout details { border: 0; padding: .2rem 0 }
.reasons { font-size: .85rem; margin-top: .8rem }
.reasons th, .reasons td { padding: .15rem .5rem; vertical-align: top }
.reasons thead th { position: static }
.reasons code { white-space: nowrap }
.grid .asked { outline: 2px solid #b4530a; outline-offset: -2px }
.pin { background: #b4530a; color: #fff; border-radius: 1em; padding: 0 .45em }
div.question { border-left: 5px solid #b4530a; background: #fff6e8; padding: .1rem 1rem .5rem; margin: .6rem 0 }
div.question p { margin: .4rem 0 }
dd { margin: 0 0 .4rem 1rem }
code { font-size: .85rem; user-select: all }
* { print-color-adjust: exact }
`;
