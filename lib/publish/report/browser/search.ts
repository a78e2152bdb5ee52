import type { ReportCohort } from '../report-data.ts';

const SHOWN = 20;

interface Elements {
  input: HTMLInputElement;
  status: HTMLElement;
  list: HTMLElement;
}

interface Entry {
  /** The id and the name, folded. */
  text: string;
  student: ReportCohort['groups'][number][number];
  group: number;
  cohort: ReportCohort;
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function indexOf(cohorts: ReportCohort[]): Entry[] {
  return cohorts.flatMap((cohort) =>
    cohort.groups.flatMap((students, group) =>
      students.map((student) => ({ text: fold(`${student[0]} ${student[1]}`), student, group, cohort })),
    ),
  );
}

function itemOf({ student: [id, name, page, , position], group, cohort }: Entry): HTMLElement {
  const item = document.createElement('li');
  const place = document.createElement(cohort.pdf ? 'a' : 'span');
  place.textContent = `${cohort.name}: group ${cohort.labels[group]}, page ${page}`;
  if (cohort.pdf) place.setAttribute('href', `${cohort.pdf}#page=${position}`);
  item.append(`${id} ${name} — `, place);
  return item;
}

function describeFound(count: number): string {
  if (count === 1) return '1 student found.';
  return `${count} students found.${count > SHOWN ? ` The first ${SHOWN} are shown.` : ''}`;
}

export function enableSearch(cohorts: ReportCohort[], { input, status, list }: Elements): void {
  let index: Entry[] | undefined;
  input.addEventListener('input', () => {
    index ??= indexOf(cohorts);
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const found = words.length === 0 ? [] : index.filter(({ text }) => words.every((word) => text.includes(word)));
    const isExact = ({ text }: Entry): number => Number(text.startsWith(`${words[0]} `));
    found.sort((a, b) => isExact(b) - isExact(a));
    status.textContent = words.length === 0 ? '' : describeFound(found.length);
    list.replaceChildren(...found.slice(0, SHOWN).map(itemOf));
  });
}
