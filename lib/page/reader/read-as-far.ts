import { type ReadRequest, readExports } from '../../read/read-exports.ts';
import { type Findings, type Reading, Refusal } from '../../read/reading.ts';

export interface Read {
  findings: Findings;
  /** Not there if no registration could be read. The findings still show why. */
  reading?: Reading;
}

/** The page itself holds back a final edition until each guess is confirmed, so `strict` need not ask as well. */
export async function readAsFar(request: ReadRequest): Promise<Read> {
  try {
    const { reading, account } = await readExports({ ...request, settings: { ...request.settings, strict: false } });
    return { reading, findings: account.findings };
  } catch (error) {
    if (error instanceof Refusal) return { findings: error.account.findings };
    throw error;
  }
}
