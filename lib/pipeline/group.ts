import { isDeepStrictEqual } from '#platform';
import { firstEdition } from '../problem/book.ts';
import { verify } from '../problem/verify.ts';
import { SheetMaker } from '../publish/sheet.ts';
import { revise } from '../solve/revise/revise.ts';
import { type SolveContext, solveCohort } from '../solve/solve-cohort.ts';
import type { CohortWork, StoredGrouping } from './work.ts';

class InvalidRevision extends Error {
  override name = 'InvalidRevision';
}

/** A revision is solved afresh as well, for its bound and to say what keeping the pages costs. */
export async function group(
  work: Pick<CohortWork, 'cohort' | 'grades' | 'settings' | 'revision' | 'edition'>,
  context: SolveContext,
): Promise<StoredGrouping> {
  const { cohort, grades, settings, revision, edition = revision?.edition ?? 1 } = work;
  const fresh = await solveCohort(cohort, settings, context);
  if (!revision?.previous)
    return {
      schemaVersion: 1,
      solution: fresh,
      book: edition > 1 ? firstEdition(fresh.groups, settings.rowsPerPage, edition) : undefined,
    };

  const { previous } = revision;
  const maker = new SheetMaker(cohort, grades);
  const rows = previous.leaves.flatMap((leaf) => leaf.rows);
  const changed = rows.filter(({ id, marks, figures, graded }) => {
    const now = maker.valuesOf(id);
    return !isDeepStrictEqual(now, { marks, figures, graded: graded ?? now?.graded });
  });
  const regroup = async (ids: string[]): Promise<string[][]> => {
    const chosen = new Set(ids);
    const part = { ...cohort, students: cohort.students.filter(({ id }) => chosen.has(id)) };
    const { groups } = await solveCohort(part, { ...settings, objective: 'groups' }, context);
    return groups.map(({ students }) => students);
  };
  const { groups, book } = await revise({
    cohort,
    previous,
    edition,
    changed: new Set(changed.map(({ id }) => id)),
    options: settings,
    regroup,
  });
  const { valid, faults, fitness } = verify(cohort, groups, settings);
  if (!valid) throw new InvalidRevision(faults[0]);
  const provenOptimal = groups.length === fresh.lowerBound;
  return {
    schemaVersion: 1,
    solution: { ...fresh, groups, fitness, provenOptimal, freshGroups: fresh.groups.length },
    book,
  };
}
