// What a header proposes. No list of words is ever whole, so the values have the last say.
import type { Field } from '../../options.ts';
import { respell } from './spelling.ts';

/** No header is this long, and the patterns are slow on long text. */
const LONGEST_HEADER = 200;

/** Letters and digits only, in lower case, less any note in brackets: `Matric. No (new)` is `matricno`. */
export function headerKey(header: string): string {
  return header
    .slice(0, LONGEST_HEADER)
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<=\p{L}.*)[([][^)\]]*[)\]]/gu, '')
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A header's words, without accents or numbers: `C.A. Score_2` and `caScore` are both `ca`, `score`. */
export function wordsOf(header: string): string[] {
  const plain = header
    .slice(0, LONGEST_HEADER)
    .normalize('NFD')
    .replace(/\p{M}|['’]s?\b/gu, '')
    .replace(/(?<!\p{L})(\p{L})[./] ?(?=\p{L}(?!\p{L}))/gu, '$1')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\d(st|nd|rd|th)\b/gi, '');
  return (plain.toLowerCase().match(/\p{L}+/gu) ?? []).map(respell);
}

/** Less what a gradebook adds to a header: `[Total Pts: 50 Score] |3202882`, `<Numeric MaxPoints:40>`, `(64868)`. */
export function withoutGradebookNotes(header: string): string {
  if (header.length > LONGEST_HEADER) return header;
  return header.replace(/(?<=\S) ?(\[[^\]]*\bpts\b[^\]]*\]( ?\|\d+)?|<\w+ \w+:[^>]*>|\((\d{5,}|Real)\))$/i, '');
}

export function sameHeader(a: string, b: string): boolean {
  const bare = (header: string): string =>
    withoutGradebookNotes(header)
      .toLowerCase()
      .replace(/[\s._-]/g, '');
  return bare(a) === bare(b);
}

export function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`, 'u');
}

/** Headers repeat from table to table, and the patterns are many. */
export function remembering<T>(judge: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size > 5000) known.clear();
    const verdict = judge(text);
    if (text.length < LONGEST_HEADER) known.set(Buffer.from(text).toString(), verdict);
    return verdict;
  };
}

const NUMBER = '(id|no|num|nbr|number|nummer|code|idno|idnumber)';
const COURSE = '(course|module|unit|paper|subject)';

/** For each field, the usual names, best first. Names in one pattern are equally good. */
const NAMES: Record<Field, string[]> = {
  student: [
    `(students?|stud|stu|matric|matriculation|mat|reg|regn|registration|index|roll|admission|adm|candidate|enroll?ment|banner|studentreg|studentmatric)${NUMBER}((and)?names?)?|names?(and)?(matric|reg|index|roll)${NUMBER}|matric(ule|ula)?|idstudent|emplid|spridenid|sisuserid|orgdefinedid|(no)?sprcode|mtknr|(n|no|num|numéro)d?[eé]tudiant`,
    `students?|userid|idnumber|idno|candidate|exam${NUMBER}|(exam|class)?roll`,
    'id|username|sid',
  ],
  name: ['(students?|full|candidates?|students?full)names?|nameof(the)?(student|candidate)s?', 'names?|nama|姓名'],
  course: [
    '(course|module|unit|paper|crse?)code|codemodule',
    '(course|module)s?|(course|module|crse)(id|no|num|numb|nbr|number)|catalog(ue)?(no|nbr|number)|crse',
    'code|paper',
  ],
  subject: ['subj(ect)?code|courseprefix', 'subj(ect)?|subjectid|subjectarea'],
  programme: [
    '(acad|academic|degree|study)?prog(ram|ramme)?(code|id)?|(course|programme|program)ofstudy',
    'prog(ram|ramme)?(name|title)',
    'majo?r(code)?|degree',
    '(dept|department)(code)?',
    '(dept|department)name',
  ],
  level: [
    '(student|acad|academic|current|class|study)level|(year|level)ofstudy|(study|student)year|yearlevel',
    'level|lvl',
    'stage|part',
  ],
  year: [`${COURSE}(year|level)|yearintroduced|yearofcourse`, 'year|yr'],
  session: ['(acad|academic)?session|(acad|academic|school)year'],
  semester: ['semester|sem', 'term(code)?|strm'],
  title: [`${COURSE}(title|name|description)`, 'title|descr|description'],
  units: [
    '(course|credit|module)(units?|credits?|hours?|load)|units|[ck]redits?|cu|crhrs?|ects|un(it|t)s?taken',
    'unit',
  ],
  score: [
    '(total|final|overall)(scores?|marks?)|(weighted|unit)total',
    '(scores?|total|tot|marks?)(100|obtained|scored)?',
    'percent(age)?',
  ],
  grade: [
    '(final|letter|course|official)grade|gradeletter|crsegradeoff',
    'grades?|grd',
    'result|r[eé]s|résultat|pf|passfail',
  ],
  status: [
    '(enroll?ment|enrl|registration|reg|course|stdntenrl|unitattempt)status|enroll?mentstate|rsts(code)?',
    'status',
  ],
  role: ['roles?|rolename|enroll?menttype'],
};

const PATTERNS = Object.entries(NAMES).flatMap(([field, patterns]) =>
  patterns.map((pattern, rank) => ({ field: field as Field, rank, pattern: whole(pattern) })),
);

/** Banner starts a column's name with its table's, as in `SSBSECT_SUBJ_CODE`. */
const BANNER_TABLE = /^(?!SPRIDEN_ID$)S[^AEIOU][BRV][A-Z]{4}_/;

/** The field that a header usually names, and how good a name it is; 0 is best. */
export const fieldNamed = remembering((header): { field: Field; rank: number } | undefined => {
  // `Module %` is no column of modules.
  const key = /^(course|module|unit|subject) ?%$/i.test(header)
    ? 'percent'
    : headerKey(header.replace(BANNER_TABLE, ''));
  return PATTERNS.find(({ pattern }) => pattern.test(key));
});

/** Stems that make a field likely, within a header that is not one of its usual names. The first that matches counts. */
const HINTS: [Field, RegExp][] = [
  ['title', /^(sub|subj|cou?rse?|mod|paper)\w{0,4}(name|title|desc)|nameof(the)?(sub|course|paper)|intitul|titel/],
  ['programme', /^(branch|discipline|speciali[sz]ation|filiere|studiengang|carrera|prodi|jurusan|progr|depa?r?t)/],
  [
    'name',
    /name(?!.*(no|id)$)|^(noms?($|et|compl|de)|nombre|nama($|leng|maha|sis)|nome($|compl|do)|naam|prenom|apellido|jina$)/,
  ],
  [
    'student',
    /^(stu?d|matr|mat(no|n)|reg(?!ion|ular|ist(ered|rar))|roll|enrol|htno|hallticket|usn|prn|seat|symbol|index|adm(n|is|no)|cand|learner|pupil|scholar|etudiant|alumn|nim$|npm$|cin$|uid$|sap(id|no|$))|(matric|reg|roll|student|exam|exami?nation|university|univ)\w{0,8}(no|num|number|id)$/,
  ],
  [
    'course',
    /^(sub(?!mi|tot)|cou?rs|crs|modul|paper|kurs|cursus|fach|matiere|asignatura|materia|ue$)|(sub|cou?rs|modul|paper|unit)\w*code$/,
  ],
  ['level', /^(lev|lv|niveau|nivel)/],
  ['semester', /^(semes|sems?t|trimes)/],
];

export const fieldHinted = remembering((header): Field | undefined => {
  const letters = wordsOf(header).join('');
  return fieldNamed(header)?.field ?? HINTS.find(([, pattern]) => pattern.test(letters))?.[0] ?? hintOfCode(letters);
});

function hintOfCode(letters: string): Field | undefined {
  return /^(cod|kode)|code$/.test(letters) ? 'course' : undefined;
}

/** A header that speaks of a code, and does not say whose. It is most often a course's, but may be a student's. */
export function saysOnlyCode(header: string): boolean {
  const letters = wordsOf(header).join('');
  return !fieldNamed(header) && !HINTS.some(([, pattern]) => pattern.test(letters)) && hintOfCode(letters) === 'course';
}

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

/** What programs write over a column that has no header. */
export function isPlaceholder(header: string): boolean {
  return /^(unnamed:? ?\d+(_level_\d)?|(column|field|var) ?\d+|col ?\d{1,2}|_+\d+|__empty(_\d+)?)$/i.test(header);
}
