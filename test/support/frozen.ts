/** An outcome as lines that a person can diff: each column's header with its use, and what was asked. */
export function frozen(title, { account, questions }) {
  const tables = account.tables().map(({ rows, course, columns }) => {
    const uses = columns.map(({ column, header, takenFor }) => `${header || `(${column})`} = ${takenFor}`);
    return `  rows ${rows}${course ? ` of ${course}` : ''}: ${uses.join(' | ')}\n`;
  });
  const asked = questions.map(({ cells }) => `  asks about ${cells.join(' ')}\n`);
  return [`${title}\n`, ...tables, ...asked].join('');
}
