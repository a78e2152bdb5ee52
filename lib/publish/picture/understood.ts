import { plural } from '../../problem/notices.ts';
import type { CourseMarks, SampleRows, Understood } from '../../problem/picture.ts';
import { type Html, html } from '../report/html.ts';
import { describeMarks, describeStudents } from './wording.ts';

/** What the job comes to: its students, its courses, its cohorts and a few rows. */
export function understoodSection(understood: Understood): Html {
  const { counts, courses, cohorts, sample } = understood;
  const rest = (count: number, listed: unknown[], noun: string): Html | false =>
    count > listed.length && html`<p class="quiet">and ${plural(count - listed.length, `more ${noun}`)}</p>`;
  return html`<section id="understood">
<h2>What was understood</h2>
<p>${describeStudents(understood)}.</p>
<h3>${plural(counts.courses, 'course')} <small class="quiet">with the range of each one's marks</small></h3>
<ul class="courses">${courses.map(courseLine)}</ul>
${rest(counts.courses, courses, 'course')}
<h3>${plural(counts.cohorts, 'cohort')}</h3>
<ul class="cohorts">${cohorts.map((cohort) => html`<li><b>${cohort.name}</b>: ${plural(cohort.students, 'student')}, ${plural(cohort.courses, 'course')}</li>`)}</ul>
${rest(counts.cohorts, cohorts, 'cohort')}
${sampleTable(sample)}
</section>
`;
}

function courseLine(course: CourseMarks): Html {
  const { code, title, registrations } = course;
  return html`<li${title && html` title="${title}"`}><b>${code}</b> <span>${describeMarks(course)}</span> <span class="number quiet">${plural(registrations, 'student')}</span></li>`;
}

function sampleTable({ cohort, courses, moreCourses, rows }: SampleRows): Html {
  const cell = (mark: string | null): Html =>
    mark === null ? html`<td class="unused">–</td>` : html`<td>${mark}</td>`;
  return html`<h3>A few rows as they will print <small class="quiet">${cohort}</small></h3>
<div class="scroll" tabindex="0" role="region" aria-label="A few rows"><table class="grid sample">
<thead><tr><th scope="col">Id</th><th scope="col">Name</th>${courses.map((code) => html`<th scope="col">${code}</th>`)}</tr></thead>
<tbody>${rows.map(({ id, name, marks }) => html`<tr><td>${id}</td><td>${name}</td>${marks.map(cell)}</tr>`)}</tbody></table></div>
<p class="quiet">A dash: not registered. Blank: no mark yet.${moreCourses > 0 && ` These students take ${plural(moreCourses, 'more course')}.`}</p>`;
}
