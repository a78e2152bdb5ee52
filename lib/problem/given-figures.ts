// What an export's per-student column holds, by its heading.

export type GivenFigure = 'previous units' | 'previous points' | 'units' | 'points' | 'gpa' | 'cgpa' | 'remark';

const BEFORE = '(previous|prev|prior|past|last|bf|broughtforward|brought)';
const UNITS =
  '((total|cum|cumulative)?(credit)?(units?|credits?|hours)(taken|registered|attempted|offered)?|c?t(cu|nu|cr|lu|ur|u)|cu)';
const POINTS = '((total|cum|cumulative)?(grade|credit|quality|weighted)*(points?|pts)|c?t(cp|gp|wgp|qp|p)|wgp|gp|qp)';
const MEANINGS: [GivenFigure, RegExp][] = (
  [
    ['previous units', `${BEFORE}${UNITS}|${UNITS}${BEFORE}|pt(cu|nu|cr)`],
    ['previous points', `${BEFORE}${POINTS}|${POINTS}${BEFORE}|pt(cp|gp|wgp)`],
    ['units', '(current|present)?(t(cu|nu|cr|lu|ur)|total(units|credits))'],
    ['points', '(current|present)?(t(cp|gp|wgp)|totalpoints)'],
    ['gpa', '(current|present|semester|sem|term|s)?gpa'],
    ['cgpa', '(cum|cumulative|overall|current)?cgpa|(cum|cumulative|overall)gpa'],
    ['remark', 'remarks?|(academic)?standing|decision'],
  ] as const
).map(([figure, pattern]) => [figure, new RegExp(`^(${pattern})$`)]);

/** The headings that the settings give for the figures brought forward. */
export interface PreviousHeadings {
  previousUnits?: string;
  previousPoints?: string;
}

const bare = (heading: string): string =>
  heading
    .slice(0, 200)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

export function givenFigure(
  heading: string,
  { previousUnits, previousPoints }: PreviousHeadings = {},
): GivenFigure | undefined {
  const key = bare(heading);
  const named = { 'previous units': previousUnits, 'previous points': previousPoints } as Record<
    string,
    string | undefined
  >;
  const isNamed = ([figure]: [GivenFigure, RegExp]): boolean =>
    named[figure] !== undefined && bare(named[figure]) === key;
  return (MEANINGS.find(isNamed) ?? MEANINGS.find(([figure, pattern]) => !named[figure] && pattern.test(key)))?.[0];
}
