import { ADVICE } from '#advice';
import { type CohortName, describeCohort } from '../problem/cohort.ts';
import type { Notices } from '../problem/notices.ts';
import { type ColumnRule, describeRule, excessColumns } from '../problem/rule.ts';
import type { Solution } from '../problem/solution.ts';

/** Says what an officer should know of how a cohort was grouped. */
export function noteSolution(cohort: CohortName, solution: Solution, rule: ColumnRule, warnings: Notices): void {
  const where = describeCohort(cohort);
  for (const { students, newCourses, oldCourses } of solution.groups.filter(({ overflow }) => overflow)) {
    const fits = excessColumns({ ...rule, columns: 'dynamic' }, newCourses.length, oldCourses.length) === 0;
    const message =
      `Students who alone have more than a sheet's ${describeRule(rule)} are in overflow groups, with every course printed. ` +
      (fits ? ADVICE.withDynamicColumns : ADVICE.tooManyForDynamic(rule.maxColumns));
    for (const id of students)
      warnings.add('overflow', message, `${id} in ${where}: ${newCourses.length} new, ${oldCourses.length} old`);
  }
  if (solution.cutShort) {
    warnings.add(
      'cut-short',
      "The search was cut short by the solver's deadline. The grouping is valid, but may not be its best.",
      where,
    );
  }
  if (solution.repairedRuns) {
    warnings.add(
      'repaired',
      "The genetic algorithm's answer broke the column rule in some runs, and was repaired.",
      where,
    );
  }
}
