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
.badge.read { background: #cfeccf }
.badge.question { background: #ffd9a0; border: 0; margin: 0 }
:is(.grid, .key) .student { background: #d5e6fa }
:is(.grid, .key) .course { background: #e8dcf5 }
:is(.grid, .key) .mark { background: #cfeccf }
:is(.grid, .key) .cohort { background: #d2f0ee }
:is(.grid, .key) .printed { background: #fbf5cf }
:is(.grid, .key) .unused { background: #f0f1f3; color: #55606e }
:is(.grid, .key) .unsure { background: #ffd9a0 }
.grid .asked { outline: 2px solid #b4530a; outline-offset: -2px }
.pin { background: #b4530a; color: #fff; border-radius: 1em; padding: 0 .45em }
div.question { border-left: 5px solid #b4530a; background: #fff6e8; padding: .1rem 1rem .5rem; margin: .6rem 0 }
div.question p { margin: .4rem 0 }
dd { margin: 0 0 .4rem 1rem }
code { font-size: .85rem; user-select: all }
* { print-color-adjust: exact }
`;
