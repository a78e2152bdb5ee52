export const STYLE = `
body { max-width: 90rem }
h3 { font-size: 1.02rem }
h4 { margin: .8rem 0 .4rem }
code { font-size: .85rem; user-select: all }
dd { margin: 0 0 .4rem 1rem }
.scroll { max-height: none }
.layout { border-top: 2px solid var(--line); margin-top: 1.6rem }
.grid { font-size: .82rem; overflow-wrap: normal }
.grid th, .grid td { border: 1px solid var(--line); padding: .15rem .45rem; text-align: left; font-weight: normal; white-space: nowrap }
:where(.grid thead) :is(th, td), .grid tbody th { background: var(--head) }
.grid thead th { vertical-align: top; white-space: normal; min-width: 3rem; max-width: 9rem }
.grid tbody th { color: var(--quiet); text-align: right }
.grid .is-header td { font-weight: bold; white-space: normal; max-width: 12rem }
.grid td.fate { font-weight: normal; font-style: italic; color: var(--quiet); white-space: nowrap }
.grid .runs-on { max-width: 0; border-right-color: transparent }
.grid .after-gap { border-left: 3px double var(--quiet) }
.grid .asked { outline: 2px solid var(--warn); outline-offset: -2px }
:is(.is-note, .is-statistics, .is-skipped, .gap) td { color: var(--quiet) }
:is(.is-rejected, .is-in-doubt) td { background: var(--bad-wash) }
.pin { background: var(--warn); color: #fff; border-radius: 1em; padding: 0 .45em }
.key span { display: inline-block; margin-bottom: .2rem; padding: .15rem .5rem; border-radius: 4px }
main .student { background: var(--student) }
main .course { background: var(--course) }
main .mark { background: var(--mark) }
main .cohort { background: var(--cohort) }
main .printed { background: var(--printed) }
main .unused { background: var(--wash); color: var(--quiet) }
main .unsure { background: var(--unsure) }
table.reasons { font-size: .85rem; margin-top: .8rem }
table.reasons :is(th, td) { padding: .15rem .5rem }
table.reasons thead th { position: static }
.reasons code { white-space: nowrap }
`;
