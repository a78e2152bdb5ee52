/** By each column whose heading is a button. A cell sorts by its `data-key`, where it has one. */
export function enableSorting(table: HTMLTableElement): void {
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
