// Headers that speak of the student, and of no course's mark.
import { headerKey, whole, wordsOf } from './header-words.ts';
import { BANNER_TABLE } from './systems.ts';

const NAME_PART = whole(
  '(students?|stud?|candidates?|learner|user|legal)?(sur|last|family|first|given|middle|other|fore|[flm])names?|' +
    'name(first|last|middle)|nachname|vorname|nom|prénoms?|adı|soyadı|apellidos?|nombres',
);

export function isNamePart(header: string): boolean {
  return NAME_PART.test(headerKey(header.replace(BANNER_TABLE, '')));
}

export function isSerialHeader(header: string): boolean {
  return /^((s|sl|sr|ser|serial)(n|no|num|number)|no|nr|num|serial|row|sl|sr|n)$/.test(headerKey(header));
}

const DETAIL = whole(
  '\\p{L}{0,10}gpa|wam|[cs]wa|remarks?|(academic)?standing|d[eé]cision|recommendation|classofdegree|classification|' +
    't(cu|nu|cp|cr|ce|gp|wgp|lu|up|ur)|total(units|credits|points)|outstanding(courses)?|carryovers?(courses)?|average',
);

/** A column that usually holds one value per student, to be printed as given. */
export function isDetail(header: string): boolean {
  return DETAIL.test(headerKey(header).replace(/\d/g, ''));
}

const FIGURE_WORD = whole(
  '\\p{L}{0,3}gpa?|[cs]pi|wam|cwa|[cp]?t[cnlqwgu][a-z]{1,2}|c[tcwnlu][cpur]|c?[ct]{1,2}(up|ur|uf|ue)|wgp|qp|cp|ch|' +
    'totals?|tot|sum|aggregate|agg|average|avg|ave|mean|moyenne|promedio|percent(age)?|pct|perc?|units|[ck]redits?|ects|points?|pts|' +
    'cum|cumm?ulative|previous|prev|passed|failed|fails|backlogs?|arrears?|atkt|earned|registered|count|division|overall',
);

/** A figure worked out from a student's marks, such as `Units passed`, `SGPA` or `TNU`. */
export function namesFigure(header: string): boolean {
  return (
    header.trim() === '%' ||
    /平均|总分|绩点|排名|名次/.test(header) ||
    /^(no|number)\.? of /i.test(header) ||
    wordsOf(header).some((word) => FIGURE_WORD.test(word))
  );
}

/** `Credit Risk` has a figure's word, and another that no figure has. */
export function saysMoreThanFigure(header: string): boolean {
  return wordsOf(header).some((word) => word.length > 3 && !FIGURE_WORD.test(word) && !ABOUT_FIGURES.test(word));
}

const ABOUT_FIGURES = whole(
  'marks?|scores?|grades?|weighted|semester|term|year|annual|current|final|grand|hours?|load|courses?|obtained|taken|attempted',
);

const PERSONAL_WORD = whole(
  'seat|initials|age|sex|gender|dob|birth|phone|tel|telephone|mobile|gsm|contact|whatsapp|e?mail|address|state|lga|city|zip|pin|postcode|' +
    'nationality|hall|hostel|room|venue|bed|group|grp|section|seksyen|sec|batch|set|campus|centre|center|college|faculty|school|fees?|' +
    'amount|paid|balance|date|time|duration|min(ute)?s|timestamp|created|updated|month|attendance|attended|absences?|faltas|asistencia|present|days|hours|weeks?|classes|lectures|' +
    'rank|rang|merit|position|pos|posn|father|mother|parent|guardian|lecturer|instructor|teacher|tutor|staff|examiner|invigilator|marker|' +
    'signature|sign|comments?|notes|height|weight|crn|script|booklet|password|class|cohort|intake|entry|mode|category|caste|' +
    'clo|plo|jamb|utme|prerequisites?|prereq|year|id|no|number|version|p?versuch|regulation|scheme',
);
const LINKING_WORD = whole(
  'of|in|the|at|s|name|code|per|percent(age)?|total|study|on|by|home|origin|overall|exam|last|(un)?registration',
);

/** A header such as `Age`, `Class rank` or `Father's name`, which says that its column holds no mark. */
export function namesNoMark(header: string): boolean {
  const words = wordsOf(header);
  const telling = words.filter((word) => !LINKING_WORD.test(word));
  return telling.length > 0 && telling.every((word) => PERSONAL_WORD.test(word) || word === 'student');
}

/** Figures that are a student's even beside one course's marks. */
export const OF_STANDING = /unit|credit|point|passed|fail|cum|prev/i;

export const OWED = /remark|outstanding|fail|owing|trail|arrear|backlog|re-?appear|comment|prereq|standing|decision/i;

export const ATTEMPT = /^(attempt|sitting|try|versuch)(no|number)?$/;
