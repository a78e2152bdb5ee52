// What a column may be headed. Only the first list of each is meant to be known to the reader.
import type { Dice } from './dice.ts';

const WORDS = {
  serial: ['S/N,Sl. No,No.,#', 'Lfd.,Ordre,Urut'],
  id: ['Matric No,Reg. Number,Student ID,Roll No,Index No', 'Carnet,Kennung,Nambari,Legajo,Codigo alumno'],
  name: ['Name,Full Name,Name of Student', 'Orukọ,Suna,Isim,Imię'],
  programme: ['Programme,Department', 'Laurea,Opleiding'],
  level: ['Level,Year of Study', 'Stufe,Jaar'],
  course: ['Course Code,Module,Subject Code', 'Vak,Disciplina,Ders,Somo'],
  title: ['Course Title,Subject Name', 'Omschrijving,Bezeichnung'],
  units: ['Units,Credits,CU', 'Kredi,Uzito'],
  ca: ['CA,C.A. (30),Test,Internal,Coursework', 'Vize,Tugas,Parcial'],
  exam: ['Exam,Exam (70),External,End Sem', 'Klausur,Ujian,Mtihani'],
  score: ['Total,Score,Mark,Total (100),Final Mark', 'Nilai,Puan,Jumla,Cijfer,Ocena'],
  grade: ['Grade,GRD,Letter Grade', 'Daraja,Huruf,Harf'],
  points: ['GP,Grade Point', 'Bobot,Alama'],
  maximum: ['Max Marks,Out of,Total Marks', 'Hoogste,Upeo'],
  sex: ['Sex,Gender', 'Jinsia,Cinsiyet'],
  phone: ['Phone,Mobile No', 'Simu,Handy'],
  email: ['Email', 'Correo,Barua'],
  date: ['Date of Birth,Date', 'Tarehe,Fecha'],
  gpa: ['GPA,SGPA,CGPA', 'Wastani,Ortalama'],
  sum: ['Total,Grand Total', 'Jumlah,Toplam'],
  remark: ['Remark,Remarks', 'Maoni,Keterangan'],
  row: ['enrollmentId,Record ID', 'Kumbukumbu,Satz'],
};

export type Meaning = keyof typeof WORDS;
export type Tongue = 'familiar' | 'foreign' | 'invented' | 'misspelt' | 'mixed';

/** One file's words. A meaning keeps its word throughout the file. */
export class Vocabulary {
  readonly tongue: Tongue;
  readonly #dice: Dice;
  readonly #chosen = new Map<Meaning, string>();
  readonly #isUpper: boolean;

  constructor(dice: Dice) {
    this.#dice = dice;
    this.tongue = dice.pick('familiar', 'familiar', 'foreign', 'invented', 'misspelt', 'mixed');
    this.#isUpper = dice.chance(0.3);
  }

  for(meaning: Meaning): string {
    const word = this.#chosen.get(meaning) ?? this.#choose(meaning);
    this.#chosen.set(meaning, word);
    return this.#isUpper ? word.toUpperCase() : word;
  }

  #choose(meaning: Meaning): string {
    const dice = this.#dice;
    const [familiar, foreign] = WORDS[meaning].map((list) => dice.pick(...list.split(',')));
    const tongue = this.tongue === 'mixed' ? dice.pick('familiar', 'foreign', 'invented', 'misspelt') : this.tongue;
    if (tongue === 'invented') return dice.word();
    if (tongue === 'foreign') return foreign;
    if (tongue === 'familiar' || !/^\p{L}{4}/u.test(familiar)) return familiar;
    const at = dice.between(1, 2);
    const [before, one, other, after] = [familiar.slice(0, at), familiar[at], familiar[at + 1], familiar.slice(at + 2)];
    return before + dice.pick(other + one, other, one + one + other) + after;
  }
}
