import type { Cohort } from '../../problem/cohort.ts';
import type { Table } from '../extract/table.ts';
import type { Section } from '../section.ts';
import type { Entry } from './entry.ts';

/** Marks each cohort that may lack a mark or a student. Where nothing shows whose a loss is, that is every cohort. */
export function markIncomplete(cohorts: Map<Cohort, Entry[]>, sections: Section[], hasUnplacedLoss: boolean): void {
  const troubled = sections.filter(({ table, questions }) => questions.length + table.rejected.length > 0);
  if (troubled.length === 0 && !hasUnplacedLoss) return;
  const ofStudent = new Map<string, Set<Cohort>>();
  const ofTable = new Map<Table, Set<Cohort>>();
  const note = <Key>(map: Map<Key, Set<Cohort>>, key: Key, cohort: Cohort): void =>
    void map.set(key, (map.get(key) ?? new Set()).add(cohort));
  const wanted = new Set(troubled.flatMap(({ table }) => table.affected.map(({ student }) => student)));
  for (const [cohort, entries] of cohorts) {
    for (const student of cohort.students) if (wanted.has(student.id.toUpperCase())) student.incomplete = true;
    for (const [position, { table, student }] of entries.entries()) {
      if (table !== entries[position - 1]?.table) note(ofTable, table, cohort);
      if (wanted.has(student)) note(ofStudent, student, cohort);
    }
  }

  const all = new Set(cohorts.keys());
  const touched = new Set<Iterable<Cohort>>(hasUnplacedLoss ? [all] : []);
  for (const { table, questions } of troubled) {
    const fed = ofTable.get(table) ?? all;
    if (questions.length > 0) touched.add(fed);
    const programmes = new Set<string>();
    const hasSittings = table.columns.semester || table.columns.session;
    for (const { student, programme } of table.affected) {
      const own = ofStudent.get(student);
      if (own) touched.add(own);
      if (!own || (hasSittings && own.size < fed.size)) programmes.add(programme);
    }
    touched.add([...fed].filter(({ programme }) => programmes.has('') || programmes.has(programme.toUpperCase())));
  }
  for (const group of touched) for (const cohort of group) cohort.incomplete = true;
}
