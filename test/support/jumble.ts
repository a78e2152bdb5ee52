// Small tables thrown together from columns and rows that real ones have. Most make no sense, and have no right reading.
import { Dice } from '../../bench/dress/dice.ts';

const list = (text) => text.split(',');
const cycling = (text) => (row) => list(text)[row % list(text).length];
const [test, exam] = [(row) => 9 + ((row * 7) % 20), (row) => 22 + ((row * 17) % 47)];
const total = (row) => test(row) + exam(row);
const grade = (row) => 'FFFFDCBAAA'[Math.floor(total(row) / 10)];
const NAMES = list('Ife Danjo,Tam Weru,Obi Lund,Ada Roe,Uzo Abel,Kim Osei,Lea Mott,Raj Pell,Noa Tsai,Eli Vance');

/** Each kind of column: the headers that it may have, and its cell for a row and that row's student. */
const IDS = [
  ['Reg No,Matric No,ID,Kennung,Enrolment,Code,Student,', (_, student) => `K/${104 + 3 * student}`],
  ['Roll No,Candidate,Nambari,', (_, student) => student + 1],
  ['Student ID,Carnet,Exam No,', (_, student) => 2023104 + 7 * student],
  ['Name,Username,Wer', (_, student) => NAMES[student]],
];
const COURSES = [
  ['Course,Course Code,Subject,Vak,Paper,Course 1,', cycling('GEO301,GEO303,GEO205')],
  ['Course,Subject,Course Title,Somo', cycling('Map Making,Rivers,Soils')],
  ['Course,Number,Kurs', cycling('301,303,205')],
  ['Courses,Repeats,Outstanding', cycling('GEO201/52;GEO105/41,,GEO201/3/44,GEO201;GEO105')],
];
const MARKS = [
  ['Score,Total,Jumla,GEO301,GEO301 Total,Botany,Agreed mark,Grade,Exam,Points,', total],
  ['CA,Test,Jaribio,GEO301 CA,Botany Test,Total,GEO305,', test],
  ['Exam,Mtihani,GEO301 Exam,Botany Paper,Final,', exam],
  ['Grade,Daraja,GEO301 Grade,Optics,GEO303,Result,', grade],
  [
    'GEO303,Optics,Score,Moderated mark,Resit,GEO301 Resit,NSS,',
    (row) => (row % 4 === 2 ? '' : 31 + ((row * 23) % 60)),
  ],
  ['GEO307,Logic,Score', (row) => `${total(row + 1)}${grade(row + 1)}`],
  ['GEO309,Logic,Resit', cycling('1,0,1')],
];
const OTHERS = [
  ['S/N,No,#,', (row) => row + 1],
  ['Name,Surname,Jina,Isim,Student,', (_, student) => NAMES[student]],
  ['Course,Dept,Branch,Laurea', (_, student) => (student % 3 ? 'Geography' : 'Law')],
  ['Level,Year,Stufe,Lev', (_, student) => (student % 3 ? 300 : 200)],
  ['GPA,Wastani,GP,Sem 1,', (_, student) => (1.13 + student * 0.37).toFixed(2)],
  ['Units,U,Uzito,Attempt,Semester', cycling('3,2,1')],
  ['Max marks,Total Marks,Juu', () => 90],
  ['Remark,Matokeo,Status', (row) => (total(row) < 45 ? 'Fail' : 'Pass')],
  ['Age,Umri', (_, student) => 18 + (student % 5)],
  ['Sex,Jinsia', cycling('F,M')],
  ['Type,Item', cycling('CA,Exam,Total')],
  ['Key,Row ID,Hall', (row) => `E${7001 + row}`],
  ['Subject', cycling('GEO,MAP')],
  ['', () => ''],
];
const ABOVE = list(
  'Results,GEO301,Course Code:|GEO301|Units:|3,GEO300 list,Course Title: Map Making,Level: 300|Semester: First,' +
    'Matric No:|K/900,Resit results,Course|GEO303|Level|300,||3|2|3,||GEO301||GEO303,|Units|3|2,||Main|Resit,',
);
const BELOW = list(
  'Mean||55|55,||110|101,Signed: ______,Page 1,Late|Obi Lund|58,K/200|61|47,Grade|From|To,Course Code: GEO303,' +
    'Second Semester,||GEO305|GEO307,||CA|Total|CA|Total,|Direct|Entry,||Max|100|100,,',
);

/** The text of a table, with `|` between its cells. */
export function jumble(seed) {
  const dice = new Dice(seed);
  const some = (all, ...counts) => Array.from({ length: dice.pick(...counts) }, () => dice.pick(...all));
  const rowsEach = dice.pick(1, 1, 3);
  const who = [...some(IDS, 1, 1, 1, 1, 0, 2), ...some(OTHERS, 0, 1, 1, 2)];
  const columns = [
    ...dice.shuffled(who),
    ...some(COURSES, ...(rowsEach > 1 ? [1, 1, 2] : [0, 0, 0, 1])),
    ...some(MARKS, 0, 1, 2, 3, 4),
    ...some(OTHERS, 0, 0, 1, 2),
  ];
  const header = columns.map(([headers]) => dice.pick(...list(headers))).join('|');
  const body = Array.from({ length: dice.pick(1, 2, 4, 6, 10) }, (_, row) =>
    columns.map(([, cell]) => cell(row, Math.floor(row / rowsEach))).join('|'),
  );
  const rest = body.splice(dice.chance(0.3) ? body.length >> 1 : body.length);
  const second = rest.length > 0 && dice.chance(0.3) ? [header] : [];
  return [
    ...some(ABOVE, 0, 1, 1, 2),
    header,
    ...some(BELOW, 0, 0, 0, 0, 1),
    ...body,
    ...some(BELOW, 0, 1, 2),
    ...second,
    ...rest,
  ].join('\n');
}
