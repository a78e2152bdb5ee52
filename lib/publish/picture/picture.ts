import { ADVICE } from '#advice';
import { describeCertainty } from '../../problem/certainty.ts';
import { plural } from '../../problem/notices.ts';
import type { Picture, Tone } from '../../problem/picture.ts';
import { PICTURE_TITLE } from '../../problem/result-files.ts';
import { renderDocument } from '../view/document.ts';
import { a, h1, h2, li, p, section, small, span, ul } from '../view/tags.ts';
import { UnderstoodView } from '../view/understood-view.ts';
import { layoutSections } from './layout-sections.ts';
import { STYLE } from './style.ts';
import { describeTables } from './wording.ts';

const LONGEST_FAILURE = 1000;

const TONES: Record<Tone, string> = {
  student: 'the student',
  course: 'the course',
  mark: 'a mark that is printed',
  cohort: 'the cohort',
  printed: 'printed beside the student',
  unused: 'not printed',
  unsure: 'has a question',
};

/** `reading.html`. It has no script. */
export function renderPicture(picture: Picture): string {
  const { failures, understood, layouts, notes, counts, toConfirm = 0 } = picture;
  const sections = layoutSections(layouts);
  const unlisted = counts.layouts - sections.length;
  const certainty = describeCertainty(picture);
  const unread = failures.map((text) => li(text.slice(0, LONGEST_FAILURE)));
  const key = Object.entries(TONES).map(([tone, meaning]) => [span({ class: tone }, meaning), ' ']);
  const content = [
    h1(PICTURE_TITLE),
    p({ class: 'outcome' }, toConfirm > 0 ? a({ href: '#layouts' }, certainty) : certainty),
    unread.length > 0 && section({ class: 'note bad' }, h2('Not read'), ul({ class: 'notices' }, unread)),
    understood ? UnderstoodView({ understood }) : p("No student's marks or registrations were read."),
    h2({ id: 'layouts' }, 'Layouts ', small(describeTables(picture))),
    sections.length > 0 && p({ class: 'key' }, key),
    sections,
    unlisted > 0 && p(`${ADVICE.listsAll} lists ${plural(unlisted, 'more layout')}.`),
    notes.length > 0 &&
      p(
        { class: 'quiet' },
        `Left out, with no table and no ids or numbers, or by ${ADVICE.decisions}: ${notes.join('; ')}.`,
      ),
  ];
  return renderDocument({ title: PICTURE_TITLE, style: STYLE, content });
}
