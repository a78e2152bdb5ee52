// The page's reader and its decisions, with no browser.
import { openFolder } from '../../lib/page/folder/open-folder.ts';
import { draftOf, emptyDraft } from '../../lib/page/pointing/draft-of.ts';
import { withDraft } from '../../lib/page/pointing/redescribe.ts';
import { JobReader } from '../../lib/page/reader/job-reader.ts';
import { Lens } from '../../lib/page/reader/lens.ts';
import { readAsFar } from '../../lib/page/reader/read-as-far.ts';

/** `files` maps names to texts or bytes. */
export function deskWith(files, settings = {}) {
  const folder = {
    name: 'Geography',
    files: Object.entries(files).map(([name, own]) => ({ name, blob: new Blob([own]) })),
  };
  const [reader, lens] = [new JobReader(), new Lens()];
  reader.hold(folder, new Map(folder.files.map(({ name }, at) => [name, at])));
  const desk = {
    settings,
    overview: async () => (await reader.read(desk.settings)).overview,

    /** Each registration, as the command reads the saved folder. */
    async marks() {
      const { reading } = await readAsFar(await openFolder({ folder, settings: desk.settings }));
      const lines = (reading?.cohorts ?? []).flatMap(({ students }) =>
        students.flatMap(({ id, registrations }) =>
          registrations.map(({ course, score, grade }) => [id, course, score, grade].filter(Boolean).join(' ')),
        ),
      );
      return lines.sort();
    },

    /** A table of a file, as the page has it in view. */
    async open(file, { worksheet = undefined, nth = 0 } = {}) {
      const { overview, courses } = await reader.read(desk.settings);
      const grid = { file, worksheet };
      const { shape, cellsKey } = await lens.look({ folder, settings: desk.settings, grid, version: 0, courses });
      const [view, rows] = [reader.view(grid), lens.rows(cellsKey, 1, Infinity)];
      const over = view.tables[nth];
      const isOver = (one) =>
        one.file === file && one.worksheet === worksheet && JSON.stringify(one.start) === JSON.stringify(over?.start);
      const layout = overview.layouts.find(({ members }) => members.some(isOver));
      const draft = over ? draftOf(over, rows, shape.widths.length) : emptyDraft(rows, shape.widths.length);
      return {
        grid,
        view,
        shape,
        rows,
        over,
        layout,
        layouts: overview.layouts,
        members: over ? layout.members : [],
        draft,
      };
    },

    async point(file, change, where = {}) {
      const scene = await desk.open(file, where);
      desk.settings = withDraft(desk.settings, change(scene.draft, scene.rows), scene).settings;
    },
  };
  return desk;
}
