// Every filled cell of a table's rows is used, or is left out on more than a guess, or is looked at here.
import { cellName } from '../../problem/address.ts';
import { isBlank, type Row } from '../formats/grid.ts';
import { type Doubt, nameColumn, PLACEHOLDER, settingFor } from '../layout/ask.ts';
import { columnsFor, type Layout, type LayoutColumn, MARK_USES } from '../layout/layout.ts';
import { isGap, looksLikeGrade, mentionsMark, scoreIn } from './looks.ts';

interface Tally {
  filled: number;
  scores: number;
  highest: number;
  grades: number;
  mentions: number;
  /** The rows in which it is a little over the table's first mark, as a moderated one is. */
  raised: number;
  /** The first row with something like a mark there. */
  first?: Row;
  /** The first so many such rows. */
  lines: number[];
}

/** A column of no greater numbers holds counts or units, unless the table's marks are as small. */
const SMALL = 10;
const MOST_LINES = 10_000;
const CHANGED = /overrid|re.?mark|amend|revis|correct|appeal|moderat|adjust|agreed|scaled|penal|waive|\bnew\b/i;

export class UnusedCells {
  readonly #layout: Layout;
  /** By column, whether its cells are used, or are known to be no marks. */
  readonly #accounted: boolean[] = [];
  readonly #tallies = new Map<number, Tally>();
  readonly #marks: number[];
  #highestMark = -1;
  #rows = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    for (const { index, use, strength = 'guessed' } of layout.columns)
      this.#accounted[index] = use !== 'ignored' || strength !== 'guessed';
    this.#marks = columnsFor(layout, ...MARK_USES).map(({ index }) => index);
  }

  see(row: Row): void {
    const { cells } = row;
    this.#rows++;
    const [from, to] = this.#layout.between ?? [0, cells.length];
    if (this.#highestMark <= SMALL)
      for (const column of this.#marks)
        this.#highestMark = Math.max(this.#highestMark, scoreIn(cells[column] ?? '') ?? -1);
    for (let column = from; column < to && column < cells.length; column++) {
      const text = cells[column];
      if (this.#accounted[column] || isBlank(text) || isGap(text)) continue;
      const tally = this.#tallies.get(column) ?? {
        filled: 0,
        scores: 0,
        highest: 0,
        grades: 0,
        mentions: 0,
        raised: 0,
        lines: [],
      };
      this.#tallies.set(column, tally);
      tally.filled++;
      const score = scoreIn(text);
      if (score !== undefined && score <= 200)
        [tally.scores, tally.highest] = [tally.scores + 1, Math.max(tally.highest, score)];
      else if (looksLikeGrade(text)) tally.grades++;
      else if (mentionsMark(text)) tally.mentions++;
      else continue;
      tally.first ??= row;
      if (tally.lines.length < MOST_LINES) tally.lines.push(row.line);
      const rise = (score ?? 0) - (scoreIn(cells[this.#marks[0]] ?? '') ?? Infinity);
      if (rise >= 0 && rise <= SMALL) tally.raised++;
    }
  }

  /** The columns with no header whose values are plainly no marks. */
  get unheaded(): number[] {
    const headed = new Set(this.#layout.columns.filter(({ header }) => header !== '').map(({ index }) => index));
    return [...this.#tallies]
      .filter(([index, tally]) => !headed.has(index) && !this.#holdsMarks(tally))
      .map(([index]) => index);
  }

  #holdsMarks({ filled, scores, highest, grades, mentions }: Tally): boolean {
    const areScores = highest > SMALL || (this.#highestMark >= 0 && this.#highestMark <= SMALL);
    return mentions > 0 || ((areScores ? scores : 0) + grades) * 2 >= filled;
  }

  doubts(): (Doubt & { row: Row; column: number; mayReplace(line: number): boolean })[] {
    const { columns, kind } = this.#layout;
    if (kind === 'skipped' || kind === 'unsure' || kind === 'other' || kind === 'courses') return [];
    return [...this.#tallies].flatMap(([index, tally]) => {
      if (!tally.first || !this.#holdsMarks(tally)) return [];
      const column = columns.find((known) => known.index === index) ?? { index, header: '' };
      const mayBeScore = this.#mayBeScore(tally);
      const changed = new Set(CHANGED.test(column.header) ? tally.lines : []);
      return [
        {
          ...this.#doubt(column, tally, tally.first),
          row: tally.first,
          column: index,
          mayReplace: (line) => mayBeScore || changed.has(line),
        },
      ];
    });
  }

  /** A full column of marks may be the true score, if it is that score raised, or no header vouches for that. */
  #mayBeScore({ scores, highest, raised }: Tally): boolean {
    const [score, ...others] = columnsFor(this.#layout, 'score');
    const rivals = score?.by === 'values' ? scores : score?.by === 'header' ? raised : 0;
    return others.length === 0 && rivals >= this.#rows * 0.8 && highest > 40;
  }

  #doubt(
    column: Pick<LayoutColumn, 'index' | 'header'>,
    { filled, grades, scores, mentions }: Tally,
    { line, cells }: Row,
  ): Doubt {
    const choice = (answer: string, use: string): Doubt['choices'][number] => [answer, settingFor([column], () => use)];
    const mark = grades > scores ? 'grade' : 'score';
    const isOfOneCourse =
      this.#layout.kind === 'registrations' && this.#layout.columns.every(({ course }) => course === undefined);
    const name = nameColumn(column);
    // Among columns of courses, it may be one more of the course to its left.
    const beside = this.#layout.columns.findLast(({ index, course }) => index < column.index && course)?.course;
    const [of, within] = beside ? [` of ${beside}`, ` in ${beside}`] : ['', ''];
    const whole = choice(
      `It is the ${mark}${of}`,
      (/\d.*[A-F]/.test(cells[column.index]) ? 'score and grade' : mark) + within,
    );
    const resit = choice(`It is the resit${of}`, (mark === 'score' ? 'resit' : 'resit grade') + within);
    const final = choice(`Where filled, it replaces the ${mark}${of}`, `final ${mark}${within}`);
    const part = choice(`It is a part${of}`, `part${within}`);
    const own = filled * 2 < this.#rows ? [resit, final, whole, part] : [whole, resit, part];
    const uses = isOfOneCourse
      ? own
      : [choice('It is a course', `${mark} in ${column.header || PLACEHOLDER.course}`), ...(beside ? own : [])];
    return {
      cells: [cellName(column.index, line)],
      what: `${name[0].toUpperCase()}${name.slice(1)} holds what look like marks, such as ${cells[column.index].trim().slice(0, 40)}, and nothing says what they are for.`,
      remedy: `Head the column ${isOfOneCourse ? '"Total", "Resit" or "CA" if it is one' : "with its course's code"}, or delete it if it holds no marks.`,
      choices: [
        ...(mentions > 0 ? [choice('It lists courses and scores', 'courses with scores')] : uses.slice(0, 3)),
        choice('It is no mark', 'ignored'),
        ...(mentions > 0 ? [] : uses.slice(3)),
        choice('Print it beside each student', 'per-student column'),
      ],
    };
  }
}
