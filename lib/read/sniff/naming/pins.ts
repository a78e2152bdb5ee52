// Gives columns the uses that the settings name, before anything is guessed.

import { columnOf, lettersOf } from '../../../problem/address.ts';
import { givenFigure } from '../../../problem/given-figures.ts';
import type { TableSetting } from '../../../problem/question.ts';
import { columnKey } from '../../layout/ask.ts';
import { isCourseInColumn, parseUse } from '../../layout/layout.ts';
import { FIELDS } from '../../options.ts';
import { cleanCourseCode } from '../../values.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { sameHeader } from '../words/header-words.ts';

function headed({ columns }: Sample, name: string): SampleColumn[] {
  const whole = columns.filter(({ header }) => sameHeader(header, name));
  return whole.length > 0 ? whole : columns.filter(({ heading }) => sameHeader(heading.label, name));
}

/** False if the settings speak of columns that have since moved, so that none of them can be trusted. */
export function pinColumns(sample: Sample, setting: TableSetting): boolean {
  const { headers, details, grading } = sample.options;
  for (const column of grading ? sample.columns : [])
    if (givenFigure(column.header, grading)?.startsWith('previous')) column.decide('per-student column', 'settings');
  for (const name of details)
    for (const column of headed(sample, name)) column.decide('per-student column', 'settings');
  for (const field of FIELDS) {
    // Where every course has a column of that name, the setting chooses among each course's own.
    for (const column of headers[field] ? headed(sample, headers[field]) : []) column.decide(field, 'settings');
  }
  for (const [key, text] of Object.entries(setting.columns ?? {})) {
    const { use, course } = parseUse(text) ?? { use: 'unsure' };
    const [, letters, header] = /^([A-Z]{1,3})(?:: ?(.*))?$/s.exec(key) ?? [];
    const lettered = sample.columns.find(({ index }) => letters !== undefined && index === columnOf(letters));
    if (lettered && header !== undefined && !sameHeader(columnKey(lettered), key))
      return refuse(sample, lettered, header);
    for (const column of lettered ? [lettered] : headed(sample, key)) {
      if (use === 'ignored') column.ignore('the settings say so', 'settings');
      else if (use !== 'unsure')
        column.decide(use, 'settings', isCourseInColumn(course) ? course : course && cleanCourseCode(course));
    }
  }
  return true;
}

function refuse(sample: Sample, column: SampleColumn, expected: string): false {
  sample.doubt([column], {
    what: `The settings expect "${expected}" over column ${lettersOf(column.index)}, which is headed "${column.header}".`,
    remedy: 'They were written for another layout of this file. Correct or delete its entry under "tables".',
    choices: [],
  });
  return false;
}
