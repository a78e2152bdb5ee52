import { useEffect, useState } from 'preact/hooks';
import type { Row } from '../../read/formats/grid.ts';
import { type Looked, rowsOf } from '../state/looking.ts';

/** One row of the grid. It is blank until its cells have come. */
export function useRow(looked: Looked, line: number): Row {
  const [row, setRow] = useState<Row>();
  useEffect(() => void rowsOf(looked, line, line).then(([own]) => setRow(own)), [looked, line]);
  return row?.line === line ? row : { line, cells: [] };
}
