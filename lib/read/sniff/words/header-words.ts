// What a header proposes. No list of words is ever whole, so the values have the last say.
import type { Field } from '../../options.ts';
import { respell } from './spelling.ts';
import { BANNER_TABLE, GRADEBOOK_NOTE, SYSTEM_NAMES } from './systems.ts';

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
  return header.replace(GRADEBOOK_NOTE, '');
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
    `(students?|stud|stu|matric|matriculation|mat|reg|regn|registration|index|roll|admission|adm|candidate|enroll?ment|banner|studentreg|studentmatric)${NUMBER}((and)?names?)?|names?(and)?(matric|reg|index|roll)${NUMBER}|matric(ule|ula)?|${SYSTEM_NAMES.student}|(n|no|num|numéro)d?[eé]tudiant`,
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
  semester: ['semester|sem', `term(code)?|${SYSTEM_NAMES.semester}`],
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
    `(final|letter|course|official)grade|gradeletter|${SYSTEM_NAMES.grade}`,
    'grades?|grd',
    'result|r[eé]s|résultat|pf|passfail',
  ],
  status: [`(enroll?ment|enrl|registration|reg|course)status|${SYSTEM_NAMES.status}`, 'status'],
  role: ['roles?|rolename|enroll?menttype'],
};

const PATTERNS = Object.entries(NAMES).flatMap(([field, patterns]) =>
  patterns.map((pattern, rank) => ({ field: field as Field, rank, pattern: whole(pattern) })),
);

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

const hintIn = (letters: string): Field | undefined => HINTS.find(([, pattern]) => pattern.test(letters))?.[0];

export const fieldHinted = remembering((header): Field | undefined => {
  const letters = wordsOf(header).join('');
  return fieldNamed(header)?.field ?? hintIn(letters) ?? hintOfCode(letters);
});

function hintOfCode(letters: string): Field | undefined {
  const [, whose] = /^(?:codigo|code?|kode)(?:del?)?(.*)/.exec(letters) ?? [];
  if (whose && hintIn(whose) === 'student') return 'student';
  return /^(cod|kode)|code$/.test(letters) ? 'course' : undefined;
}

/** A header that speaks of a code, and does not say whose. It is most often a course's, but may be a student's. */
export function saysOnlyCode(header: string): boolean {
  const letters = wordsOf(header).join('');
  return !fieldNamed(header) && !hintIn(letters) && hintOfCode(letters) === 'course';
}

/** Whether a header is a usual name for one of some fields. */
export function namesField(header: string, ...fields: Field[]): boolean {
  return fields.includes(fieldNamed(header)?.field as Field);
}

export function hintsAt(header: string, ...fields: Field[]): boolean {
  return fields.includes(fieldHinted(header) as Field);
}
