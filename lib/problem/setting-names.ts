/** What an officer calls each setting that may differ from one edition to the next. */
const NAMES = new Map(
  Object.entries({
    columns: 'Column rule',
    maxNew: 'New courses on a sheet',
    maxOld: 'Old courses on a sheet',
    maxColumns: 'Courses on a sheet',
    objective: 'What to have fewest of',
    rowsPerPage: 'Students on a page',
    institution: 'Institution',
    headings: 'Headings',
    signatures: 'Lines to sign',
    semesters: 'Order of semesters',
    details: 'Columns beside the student',
    level: 'Level',
    programme: 'Programme',
    session: 'Session',
    semester: 'Semester',
    units: 'Units',
    headers: 'Columns named by their headers',
    encoding: 'Encoding',
    grading: 'Grading',
    'grading.scale': 'Grading scale',
    'grading.passMark': 'Pass mark',
    'grading.rounding': 'Rounding',
    'grading.decimals': 'Decimal places',
    'grading.repeats': 'Attempts that count',
    'grading.probationBelow': 'Probation line',
    'grading.codes': 'Codes such as ABS',
    'grading.footnotes': 'Signs after a score',
    'grading.classes': 'Classes of degree',
    'grading.previousUnits': 'Header of the units brought forward',
    'grading.previousPoints': 'Header of the points brought forward',
  }),
);

export function nameOfSetting(key: string): string {
  return NAMES.get(key) ?? key;
}
