import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';

/** A core has the students with most courses first, so those further on are seldom among the hardest. */
const CANDIDATES = 2000;

/** Students who are hard to seat together: each in turn has the most courses, counting less those already met. */
export function hardestStudents(
  { students, courses, start, taken }: Instance,
  count: number,
  budget: Budget,
): number[] {
  const left = new Set(Array.from({ length: Math.min(students, CANDIDATES) }, (_, student) => student));
  const met = new Int32Array(courses);
  const chosen: number[] = [];
  while (chosen.length < count && left.size > 0) {
    let [hardest, most] = [0, -1];
    for (const student of left) {
      let worth = 0;
      for (let at = start[student]; at < start[student + 1]; at++) worth += 1 / Math.sqrt(1 + met[taken[at]]);
      if (worth > most) [hardest, most] = [student, worth];
    }
    budget.spend(start[left.size]);
    left.delete(hardest);
    chosen.push(hardest);
    for (let at = start[hardest]; at < start[hardest + 1]; at++) met[taken[at]]++;
  }
  return chosen;
}
