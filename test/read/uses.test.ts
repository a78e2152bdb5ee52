// What each column is taken for, and why one is not used.
import { describe, expect, test } from 'vitest';
import { fileOf, outcomeOf } from '../support/reading.ts';

/** A table from its columns, each as its header and its cells: `Score 47 63`. `_` is a space, and `.` a blank. */
function tableOf(...columns) {
  const cells = columns.map((column) =>
    column.split(' ').map((cell) => (cell === '.' ? '' : cell.replaceAll('_', ' '))),
  );
  const height = Math.max(...cells.map(({ length }) => length));
  return Array.from({ length: height }, (_, row) => cells.map((own) => own[row] ?? '').join('|')).join('\n');
}

const ID = 'Reg_No K/104 K/117 K/121 K/130 K/133';
const [A, B] = ['GEO301 47 63 55 81 38', 'GEO303 72 38 61 44 90'];
const SCORE = 'Score 47 63 55 81 38';
const GRADE = 'Grade D B C A F';
const COURSE = 'Course GEO301 GEO301 GEO301 GEO301 GEO301';
const TWICE = ['Reg_No K/104 K/104 K/117 K/117 K/121', 'Course GEO301 GEO303 GEO301 GEO303 GEO301'];

/** Each case is the columns after `first`, and then their uses, with the reason for one that is ignored. */
function takes(first, cases, name = undefined) {
  test.each(
    cases.map((one) => [
      one
        .slice(0, -1)
        .map((column) => column.split(' ')[0])
        .join(),
      one,
    ]),
  )('%s', async (_, one) => {
    const { tables, errors, message } = await outcomeOf(fileOf(tableOf(...first, ...one.slice(0, -1)), name));
    const uses = tables?.[0].columns
      .slice(first.length)
      .map(({ takenFor, reason }) => (reason ? `(${reason})` : takenFor));
    expect([uses?.join(', '), message ?? errors]).toEqual([one.at(-1), []]);
  });
}

describe('beside a column for each course', () =>
  takes(
    [ID, A, B],
    [
      ['Jumla 119 101 116 125 128', '(the total of the marks)'],
      ['Wastani 60 51 58 63 64', '(the mean of the marks)'],
      ['Wastani 59.5 50.5', '(the mean of the marks)'],
      ['Alama 3.25 2.1 4 1.5 2.75', '(GPAs)'],
      ['Idadi 2 5 3 2 4', '(too small to be a mark)'],
      ['Ada 1500 250 1800 900 1200', '(too large to be a mark)'],
      ['Matokeo Pass Fail Pass Pass Fail', 'per-student column'],
      ['Units_passed 16 18 12 20 15', "(a figure worked out from the student's marks)"],
      ['Y1S1 3.1 2.2 4 1.5 2.7', "(a figure worked out from the student's marks)"],
      ['Attendance 80 95 60 75 90', '(its header says that it holds no mark)'],
      ['Total 119 101 116 125 128', 'Grade B C C B A', 'per-student column, per-student column'],
      ['UIL-GEO_305 52 41 66 70 58', 'score in UIL-GEO305'],
      ['GEO305Total 52 41 66 70 58', 'GEO305Grade C E B A C', 'score in GEO305, grade in GEO305'],
      ['GEO305 52 41 66 70 58', 'GEO305 C E B A C', 'score in GEO305, grade in GEO305'],
      ['GEO305 52 41 66 70 58', '. C E B A C', 'score in GEO305, grade in GEO305'],
      ['GEO305 52 41', 'GEO305 . . 66 70 58', 'score in GEO305, score in GEO305'],
      ['GEO305 52 41', 'GEO305 52 41', 'score in GEO305, (repeats "GEO305")'],
      ['GEO305 C/52 E_(41) B:66', 'score and grade in GEO305'],
      [
        'GEO305 32 41',
        'GEO305_Resit_Score 44',
        'GEO305_Resit_Grade E',
        'score in GEO305, resit in GEO305, resit grade in GEO305',
      ],
      ['GEO305 32 41', 'GEO305_Resit Y N', 'score in GEO305, (says who resits)'],
      ['Fieldwork 52 41 66 70 58', 'GEO305 50 60 70 65 45', 'score in FIELDWORK, score in GEO305'],
      ['Extra GEO201 . GEO105', 'Mark 52 . 41', 'course, score in column D'],
      ['Repeats GEO201/52/3 . GEO105/41/2', 'courses with scores and units'],
      ['Repeats GEO201/3/52 . GEO105/2/41', 'courses with units and scores'],
      ['Repeats GEO201/52 . GEO105/41', 'courses with scores'],
      ['Dept Geo Geo Law Law Geo', 'Department Geo Geo Law Law Geo', 'programme, (a second programme)'],
      ['Branch Geo Geo Law Law Geo', 'Stufe 300 300 400 400 300', 'programme, level'],
      ['Branch Geo Geo Geo Geo Geo', '(the programme)'],
      ['Surname Danjo Weru Lund Roe Abel', 'First_Name Ife Tam Obi Ada Uzo', 'name, name'],
      ['Student Ife_D Tam_W Obi_L Ada_R Uzo_A', 'name'],
    ],
  ));

describe('on a sheet for one course', () =>
  takes(
    [ID],
    [
      [SCORE, 'Nusu 23.5 31.5 27.5 40.5 19', 'score, (the score on another scale)'],
      [SCORE, 'Kopie 47 63 55 81 38', 'score, (repeats "Score")'],
      [
        SCORE,
        'Moderated_mark 48 63 57 81 40',
        'Agreed_mark 48 63 55 81 40',
        '(a lesser mark than "Agreed mark"), (a lesser mark than "Agreed mark"), score',
      ],
      [SCORE, 'Agreed_mark . . . . .', 'score, ignored'],
      [SCORE, 'Kati 30 30 30 30 30', 'score, (the same for everyone in a course)'],
      [SCORE, 'Juu 90 90 90 90 90', 'score, (the most that can be scored)'],
      [SCORE, 'Max_marks 90 90 90 90 90', 'Res P P P P F', 'score, maximum, grade'],
      [SCORE, 'Alama 2 4 3 5 0', 'score, (too small to be a mark)'],
      [SCORE, 'Alama 2.5 4 3 5 0', 'score, (grade points or a GPA)'],
      [SCORE, 'Jaribio 12 20 18 25 11', 'score, part'],
      [SCORE, 'Daraja D B C A F', 'Matokeo P P P P F', 'score, grade, (passes and fails)'],
      [SCORE, 'Daraja C- B C+ A+ F', 'score, grade'],

      [SCORE, 'Units 3 3 3 3 3', 'Unit 1 2 3 4 1', 'GP 2 4 3 5 0', 'score, units, (units), (grade points)'],
      [SCORE, 'Cum_units 60 72 66 72 54', "score, (a figure worked out from the student's marks)"],
      [SCORE, 'Course_Title Maps Maps Maps Maps Maps', 'score, title'],
      ['Total_(CA_+_Exam) 47 63 55 81 38', 'Score_(CA) 12 20 18 25 11', 'score, part'],
      ['Points 47 63 55 81 38', 'score'],
      ['C 47 63 55 81 38', 'score'],
      ['Exam 47 63 55 81 38', 'score'],
      ['Grade 47 63 55 81 38', 'Letter_Grade D B C A F', 'score, grade'],
      ['Kwanza 27 13 16 25 18', 'Pili 47 63 55 81 38', GRADE, 'part, score, grade'],
      ['CA 12 20 18 25 11', GRADE, 'part, grade'],
      ['CA 12 20 18 25 11', 'Exam 35 43 37 56 27', 'Grade 47 63 55 81 38', 'part, part, grade'],
      [
        'Test 5 9 8 12 4',
        'Quiz 7 11 10 13 7',
        'Total 12 20 18 25 11',
        'Exam 35 43 37 56 27',
        'Jumla 47 63 55 81 38',
        'part, part, part, part, score',
      ],
    ],
    'GEO301.csv',
  ));

describe('in a long table', () => {
  takes(TWICE, [
    ['Somo Map_Making Rivers Map_Making Rivers Map_Making', SCORE, 'title, score'],
    ['Sitting 1 1 1 2 1', SCORE, 'attempt, score'],
    ['Type Main Resit Main Main Main', SCORE, 'attempt, score'],
    ['Course GEO301 GEO303 GEO301 GEO303 GEO301', '(repeats "Course")'],
    [SCORE, 'Umri 19 19 22 22 20', "score, (the same in each of a student's rows)"],
  ]);
  takes(
    [TWICE[0], SCORE],
    [
      [
        'Course Map_Making Rivers Map_Making Rivers Map_Making',
        'Subject_Code GEO301 GEO303 GEO301 GEO303 GEO301',
        'title, course',
      ],
      [
        'Subject Map_Making Rivers Map_Making Rivers Map_Making',
        'Kurscode GEO301 GEO303 GEO301 GEO303 GEO301',
        'title, course',
      ],
      ['Kurs 301 303 301 303 301', 'course'],
    ],
  );
  takes([COURSE, SCORE], [['Jahr 2024 2025 2025 2024 2025', 'Nambari P412 P977 P350 P118 P640', 'ignored, student']]);
});

describe('with no code anywhere', () =>
  takes(
    [ID],
    [
      ['Botany A B C A F', 'Optics C C B D A', 'score in BOTANY, score in OPTICS'],
      ['Botany Y N Y Y N', 'Optics N Y Y N Y', 'tick in BOTANY, tick in OPTICS'],
      ['Score_in_Botany 47 63', 'Score_in_Optics 72 38', 'score in BOTANY, score in OPTICS'],
      [
        'Botany 37 63',
        'Botany_Resit 44',
        'Optics 72 38',
        'Optics_Resit . 40',
        'score in BOTANY, resit in BOTANY, score in OPTICS, resit in OPTICS',
      ],
      ['Botany 47 63', 'Botany_Lab 81 55', 'Optics 72 38', 'score in BOTANY, score in BOTANY LAB, score in OPTICS'],
      ['Courses Botany;Optics Optics;Logic Botany;Logic Botany Logic;Optics;Botany', 'courses'],
      ['Courses GEO301(3),GEO303(2) GEO301(3)', 'courses with units'],
      ['Courses_1 GEO301,GEO303 GEO301', 'Courses_2 GEO201 .', 'courses, courses'],
      [
        'Course_1 GEO301 GEO303',
        'Course_2 GEO303 GEO305',
        'Mark_1 47 63',
        'Mark_2 72 38',
        'course, course, score in column B, score in column C',
      ],
    ],
  ));

test("a comma in a course's long name does not make it a list", async () => {
  const names = ['Health', 'Law'].map((first) => `${first}, Safety and ${'Very '.repeat(20)}Long Study`);
  const rows = ['K/104', 'K/117', 'K/121'].flatMap((id, row) => names.map((name, at) => [id, name, 41 + 9 * row + at]));
  const { marks } = await outcomeOf(fileOf(['Student|Course|Score', ...rows.map((row) => row.join('|'))].join('\n')));
  expect(marks).toEqual(rows.map((row) => row.join(' ').toUpperCase()).sort());
});
