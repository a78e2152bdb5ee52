// These run in the browser. The report holds their source text, so each may use nothing outside itself.
import type { ReportCohort } from './report-data.ts';

export function enableSorting(): void {
  const table = document.querySelector('#cohorts') as HTMLTableElement;
  const headers = [...table.rows[0].cells];
  const collator = new Intl.Collator(undefined, { numeric: true });
  for (const [column, header] of headers.entries()) {
    header.querySelector('button')?.addEventListener('click', () => {
      const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      for (const other of headers) other.removeAttribute('aria-sort');
      header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
      const keyed = [...table.tBodies[0].rows].map((row) => ({
        row,
        key: row.cells[column].dataset.key ?? row.cells[column].textContent ?? '',
      }));
      for (const { row } of keyed.sort((a, b) => sign * collator.compare(a.key, b.key))) table.tBodies[0].append(row);
    });
  }
}

export function enableSearch(cohorts: ReportCohort[]): void {
  const shown = 20;
  const input = document.querySelector('#search') as HTMLInputElement;
  const status = document.querySelector('#search-status') as HTMLElement;
  const list = document.querySelector('#found') as HTMLElement;
  const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  let index:
    | { text: string; id: string; name: string; page: string; position: number; group: number; cohort: ReportCohort }[]
    | undefined;

  input.addEventListener('input', () => {
    index ??= cohorts.flatMap((cohort) =>
      cohort.groups.flatMap((students, group) =>
        students.map(([id, name, page, , position]) => ({
          text: fold(`${id} ${name}`),
          id,
          name,
          page,
          position,
          group,
          cohort,
        })),
      ),
    );
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const found = words.length === 0 ? [] : index.filter(({ text }) => words.every((word) => text.includes(word)));
    const exact = (entry: { text: string }): number => Number(entry.text.startsWith(`${words[0]} `));
    const count = found.length === 1 ? '1 student found.' : `${found.length} students found.`;
    status.textContent =
      words.length === 0 ? '' : count + (found.length > shown ? ` The first ${shown} are shown.` : '');
    list.replaceChildren(
      ...found
        .sort((a, b) => exact(b) - exact(a))
        .slice(0, shown)
        .map(({ id, name, page, position, group, cohort }) => {
          const item = document.createElement('li');
          const place = document.createElement(cohort.pdf ? 'a' : 'span');
          place.textContent = `${cohort.name}: group ${cohort.labels[group]}, page ${page}`;
          if (cohort.pdf) place.setAttribute('href', `${cohort.pdf}#page=${position}`);
          item.append(`${id} ${name} — `, place);
          return item;
        }),
    );
  });
}

export function enablePicture(cohorts: ReportCohort[]): void {
  const select = document.querySelector('#chosen') as HTMLSelectElement;
  const canvas = document.querySelector('#picture') as HTMLCanvasElement;
  const caption = document.querySelector('#picture-caption') as HTMLElement;
  const draw = (): void => {
    const { name, courses, newCourses, groups, labels } = cohorts[Number(select.value)];
    const students = groups.flat().length;
    const left = 64;
    const width = Math.min(22, 1000 / courses.length);
    const height = Math.min(12, 6000 / students, Math.max(3, 700 / students));
    const gap = Math.min(5, 2000 / groups.length);
    const top = width >= 11 ? 76 : 0;
    canvas.width = Math.ceil(left + width * courses.length);
    canvas.height = Math.ceil(top + height * students + gap * groups.length + 8);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.font = '11px system-ui, sans-serif';
    context.textBaseline = 'middle';
    for (const [column, code] of top > 0 ? courses.entries() : []) {
      context.setTransform(0, -1, 1, 0, left + (column + 0.5) * width, top - 4);
      context.fillText(code, 0, 0, top - 6);
    }
    context.resetTransform();

    let y = top;
    let labelled = -Infinity;
    for (const [number, members] of groups.entries()) {
      context.fillStyle = '#dfe5ec';
      for (const column of new Set(members.flatMap((member) => member[3])))
        context.fillRect(left + column * width, y, width, members.length * height);
      context.fillStyle = '#1b2430';
      if (y - labelled >= 12) {
        context.fillText(`Group ${labels[number]}`, 0, y + 6, left - 4);
        labelled = y;
      }
      for (const [, , , taken] of members) {
        for (const column of taken) {
          context.fillStyle = column < newCourses ? '#1d5c9e' : '#b4530a';
          context.fillRect(left + column * width, y, width - (width > 4 ? 1 : 0), height - (height > 4 ? 1 : 0));
        }
        y += height;
      }
      y += gap;
    }
    caption.textContent = `${name}. Students: ${students}. Courses: ${courses.length}. Groups: ${groups.length}.`;
  };
  select.addEventListener('change', draw);
  if (cohorts.length > 0) draw();
}
