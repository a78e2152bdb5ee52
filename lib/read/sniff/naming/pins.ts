// Gives columns the uses that the settings name, before anything is guessed.
import { ADVICE } from '#advice';
import { columnOf, lettersOf } from '../../../problem/address.ts';
import { givenFigure } from '../../../problem/given-figures.ts';
import type { TableSetting } from '../../../problem/question.ts';
import { columnKey } from '../../layout/ask.ts';
import { isCourseInColumn, parseUse } from '../../layout/layout.ts';
import { FIELDS } from '../../options.ts';
import { cleanCourseCode } from '../../values.ts';
import { type Claims, claimEach, doubt, told } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { sameHeader } from '../words/header-words.ts';

function headed({ columns }: Sample, name: string): SampleColumn[] {
  const whole = columns.filter(({ header }) => sameHeader(header, name));
  return whole.length > 0 ? whole : columns.filter(({ heading }) => sameHeader(heading.label, name));
}

const TOLD = told('told-by-settings', ADVICE.SaidSo);

export function* pinHeaders(sample: Sample): Claims {
  const { headers, details, grading } = sample.options;
  const figures = sample.columns.filter(
    ({ header }) => grading && givenFigure(header, grading)?.startsWith('previous'),
  );
  yield* claimEach([...figures, ...details.flatMap((name) => headed(sample, name))], 'per-student column', TOLD);
  // Where every course has a column of that name, the setting chooses among each course's own.
  for (const field of FIELDS) if (headers[field]) yield* claimEach(headed(sample, headers[field]), field, TOLD);
}

/** It asks if the settings speak of columns that have since moved, so that none of them can be trusted. */
export function* pinColumns(sample: Sample, setting: TableSetting): Claims {
  for (const [key, text] of Object.entries(setting.columns ?? {})) {
    const { use, course } = parseUse(text) ?? { use: 'unsure' };
    const [, letters, header] = /^([A-Z]{1,3})(?:: ?(.*))?$/s.exec(key) ?? [];
    const lettered = sample.columns.find(({ index }) => letters !== undefined && index === columnOf(letters));
    // A heading that does not stand straight over the column may have been counted into its header.
    const isSame = lettered && (sameHeader(columnKey(lettered), key) || header?.endsWith(` ${lettered.header}`));
    if (lettered && header !== undefined && !isSame)
      return yield* doubt('told-column-moved', [lettered], {
        what: `${ADVICE.Decisions} expect "${header}" over column ${lettersOf(lettered.index)}, which is headed "${lettered.header}".`,
        remedy: `They were written for another layout of this file. ${ADVICE.redoDecision}`,
        choices: [],
      });
    const code = isCourseInColumn(course) ? course : course && cleanCourseCode(course);
    if (use !== 'unsure') yield* claimEach(lettered ? [lettered] : headed(sample, key), use, TOLD, code);
  }
}
