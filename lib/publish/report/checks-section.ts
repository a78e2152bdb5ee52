import { CHECK_NAMES, type CourseChecks, countChecks } from '../../problem/checks.ts';
import { plural } from '../../problem/notices.ts';
import { CHECKS } from '../../problem/result-files.ts';
import { type Html, html } from './html.ts';

/** What to chase, with each course's together. */
export function checksSection(courses: CourseChecks[]): Html {
  const rowsOf = (own: CourseChecks): Html => {
    const more = countChecks([own]) - own.examples.length;
    const rows = own.examples.map(
      ({ kind, student, name, detail, place }, row) =>
        html`<tr>${row === 0 && html`<th scope="rowgroup" rowspan="${own.examples.length + Number(more > 0)}"><strong>${own.course}</strong></th>`}<td>${CHECK_NAMES[kind]}</td><td>${student} ${name}</td><td>${detail}${place && !detail.includes(place) && html` <span class="quiet">${place}</span>`}</td></tr>\n`,
    );
    return html`<tbody>${rows}${more > 0 && html`<tr><td colspan="3">and ${more} more</td></tr>`}</tbody>`;
  };
  return html`<h2 id="checks">To check, by course</h2>
<p>${plural(countChecks(courses), 'thing')} in ${plural(courses.length, 'course')}. <a href="${CHECKS}">${CHECKS}</a> has them all.</p>
<div class="scroll" tabindex="0" role="region" aria-labelledby="checks"><table class="checks">
<thead><tr><th scope="col">Course</th><th scope="col">What</th><th scope="col">Student</th><th scope="col">Detail</th></tr></thead>
${courses.map(rowsOf)}</table></div>`;
}
