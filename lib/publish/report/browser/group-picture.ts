import type { ReportCohort } from '../report-data.ts';

interface Elements {
  select: HTMLSelectElement;
  canvas: HTMLCanvasElement;
  caption: HTMLElement;
}

export function enablePicture(cohorts: ReportCohort[], { select, canvas, caption }: Elements): void {
  const show = (): void => {
    const cohort = cohorts[Number(select.value)];
    const { name, courses, groups } = cohort;
    draw(cohort, canvas);
    caption.textContent = `${name}. Students: ${groups.flat().length}. Courses: ${courses.length}. Groups: ${groups.length}.`;
  };
  select.addEventListener('change', show);
  if (cohorts.length > 0) show();
}

/** A row for each student and a column for each course. */
function draw({ courses, newCourses, groups, labels }: ReportCohort, canvas: HTMLCanvasElement): void {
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
}
