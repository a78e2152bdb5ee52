import { lowestBit, popcount } from '../bitsets.ts';
import { Budget, now } from '../budget.ts';
import { excessOf, type Instance, NEW_BITS, ownColumns, totalOf, unitOf } from '../instance.ts';

/** Courses are far quicker where students share most of theirs, and students where they do not. */
export type Branching = 'course' | 'student';

/**
 * Decides exactly whether some students who fit one sheet together weigh `threshold` or more.
 * Weights are whole numbers. Returns the courses of such a sheet, `none`, or `unknown` when the budget ran out.
 * With `onSheet` it goes on instead, and reports at least every such sheet that has room for nobody else of any weight.
 *
 * To bound a branch, each student's weight is spread evenly over their missing courses: no sheet gains more than the
 * best shares that still fit. It branches on the course with most shares, or on the heaviest student.
 */
export function findHeavySheet(
  instance: Instance,
  weights: Int32Array,
  threshold: number,
  branching: Branching,
  budget: Budget,
  onSheet?: (courses: number[]) => void,
): number[] | 'none' | 'unknown' {
  const { courses, firstOld, maxNew, maxOld } = instance;
  const words = (courses + 31) >> 5;
  /** An entry is a student's weight, their packed count of missing courses, and those courses as bits. */
  const size = 2 + words;
  /** The students still possible, one depth after another. */
  const stack = new Int32Array(size * instance.students * (Math.min(courses, maxNew + maxOld) + 2));
  const added = new Int32Array(words * (Math.min(courses, maxNew + maxOld) + 2));
  const newBits = new Int32Array(words);
  for (let course = 0; course < firstOld; course++) newBits[course >> 5] |= 1 << course;
  const shares = new Float64Array(courses);
  const ranked = new Float64Array(courses + 1);
  let sheet: number[] = [];
  const onCourse = branching === 'course';
  let richest = 0;

  const bestShares = (from: number, to: number, room: number): number => {
    let count = 0;
    for (let course = from; course < to && room > 0; course++) {
      const share = shares[course];
      if (share === 0 || (count === room && share <= ranked[count - 1])) continue;
      if (share > shares[richest]) richest = course;
      let place = count < room ? count++ : count - 1;
      for (; place > 0 && ranked[place - 1] < share; place--) ranked[place] = ranked[place - 1];
      ranked[place] = share;
    }
    let sum = 0;
    for (let place = 0; place < count; place++) sum += ranked[place];
    return sum;
  };
  const mostToGain = (from: number, to: number, columns: number): number => {
    let work = 20 + 2 * courses;
    shares.fill(0);
    for (let entry = from; entry < to; entry += size) {
      const missing = totalOf(stack[entry + 1]);
      const share = stack[entry] / missing;
      for (let word = 0; word < words; word++)
        for (let bits = stack[entry + 2 + word]; bits !== 0; bits &= bits - 1)
          shares[32 * word + lowestBit(bits)] += share;
      work += missing + 3 * size;
    }
    budget.spend(work >> 1);
    return (
      bestShares(0, firstOld, maxNew - (columns & NEW_BITS)) + bestShares(firstOld, courses, maxOld - (columns >> 16))
    );
  };

  const branch = (from: number, end: number, columns: number, covered: number, depth: number): boolean => {
    if (covered >= threshold && (!onSheet || from === end)) {
      sheet = [];
      for (let at = 0; at < depth * words; at++)
        for (let bits = added[at]; bits !== 0; bits &= bits - 1) sheet.push(32 * (at % words) + lowestBit(bits));
      onSheet?.(sheet);
      return !onSheet;
    }
    const add = depth * words;
    // Each pass adds a course or a student's courses, then rules that out for the passes after.
    for (let to = end; to > from && !budget.exhausted; ) {
      // True weights are whole numbers, so half a unit is far more than rounding can lose.
      if (covered + mostToGain(from, to, columns) < threshold - 0.5) return false;
      const course = richest;
      let heaviest = from;
      if (!onCourse)
        for (let entry = from; entry < to; entry += size) if (stack[entry] > stack[heaviest]) heaviest = entry;
      for (let word = 0; word < words; word++) added[add + word] = onCourse ? 0 : stack[heaviest + 2 + word];
      if (onCourse) added[add + (course >> 5)] = 1 << course;
      const unit = onCourse ? unitOf(instance, course) : stack[heaviest + 1];

      let [gained, next, kept] = [0, end, from];
      for (let entry = from; entry < to; entry += size) {
        let common = 0;
        for (let word = 0; word < words; word++) {
          const bits = stack[entry + 2 + word] & added[add + word];
          if (bits !== 0) common += popcount(bits & newBits[word]) + (popcount(bits & ~newBits[word]) << 16);
          stack[next + 2 + word] = stack[entry + 2 + word] ^ bits;
        }
        const missing = stack[entry + 1] - common;
        if (missing === 0) gained += stack[entry];
        else if (excessOf(columns + unit + missing, maxNew, maxOld) === 0) {
          stack[next] = stack[entry];
          stack[next + 1] = missing;
          next += size;
        }
        // Whoever needs all that was added belongs to this pass alone.
        if (common === unit) continue;
        if (kept < entry) for (let at = 0; at < size; at++) stack[kept + at] = stack[entry + at];
        kept += size;
      }
      to = kept;
      if (branch(end, next, columns + unit, covered + gained, depth + 1)) return true;
    }
    return false;
  };

  let [end, covered] = [0, 0];
  for (const [student, own] of ownColumns(instance).entries()) {
    if (own === 0) covered += weights[student];
    if (own === 0 || weights[student] === 0) continue;
    stack.set([weights[student], own], end);
    for (let at = instance.start[student]; at < instance.start[student + 1]; at++)
      stack[end + 2 + (instance.taken[at] >> 5)] |= 1 << instance.taken[at];
    end += size;
  }
  if (branch(0, end, 0, covered, 0)) return sheet;
  return budget.exhausted ? 'unknown' : 'none';
}

const TRIAL_STEPS = 1e6;

/** Races the two on ever harder questions, down towards the weight of the `heaviest` sheet known, while that is cheap. */
export function chooseBranching(instance: Instance, weights: Int32Array, heaviest: number, budget: Budget): Branching {
  let winner: Branching = 'student';
  for (const margin of [3, 2.4, 2, 1.7, 1.45, 1.25]) {
    const [student, course] = (['student', 'course'] as const).map((branching) => {
      const trial = new Budget({ steps: TRIAL_STEPS, deadline: now() + budget.millisecondsLeft });
      findHeavySheet(instance, weights, Math.ceil(margin * heaviest), branching, trial);
      budget.spend(trial.spent);
      return Math.min(trial.spent, TRIAL_STEPS);
    });
    if (student !== course) winner = student < course ? 'student' : 'course';
    if (Math.max(student, course) === TRIAL_STEPS) break;
  }
  return winner;
}
