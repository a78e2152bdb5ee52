// Under a teaching unit's name, each module with credits of its own is a course.
import { cleanCourseCode } from '../../values.ts';
import type { Sample } from '../measure/sample.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { markLabel } from '../words/mark-words.ts';
import { countTexts } from './course-groups.ts';

/** The `UE` of a French degree, with a letter for its kind. */
const TEACHING_UNIT = /^(U\.?E\.?[A-Z]?(?!\p{L})|unit[eé](?!\p{L}))/iu;

export function findModules({ open, catalogue }: Sample): void {
  const stacked = open.filter(({ heading }) => heading.texts.length > 1 && TEACHING_UNIT.test(heading.texts[0]));
  const columns = stacked.map((column) => {
    const [unit, name, label = ''] = column.heading.texts;
    return { column, unit, name, holds: markLabel(label)?.holds };
  });
  const [credited, scored] = ['units', 'score'].map((use) =>
    countTexts(columns.filter(({ holds }) => holds === use).map(({ name }) => name)),
  );
  const isModule = (name: string): boolean =>
    credited.get(name) === 1 && scored.get(name) === 1 && !markLabel(name) && !courseInHeader(name, catalogue);
  const units = countTexts(
    columns.filter(({ name, holds }) => holds === 'score' && isModule(name)).map(({ unit }) => unit),
  );
  if (![...units.values()].some((modules) => modules > 1)) return;
  for (const { column, unit, name, holds } of columns.filter(({ unit }) => units.has(unit))) {
    // What every unit has, such as its average, sums it up.
    if (columns.some((other) => other.name === name && other.unit !== unit))
      column.decide('per-student column', 'header');
    else if (isModule(name) && (holds === 'score' || holds === 'grade' || holds === 'units'))
      column.decide(holds, 'header', catalogue.codeFor(name) ?? cleanCourseCode(name));
  }
}
