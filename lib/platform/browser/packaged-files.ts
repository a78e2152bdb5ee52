/** The files of our dependencies, gzipped, as the page has handed them to this worker. */
export const packagedFiles: Record<string, Blob> = {};

export async function gunzip(packed: Blob): Promise<Blob> {
  return new Response(packed.stream().pipeThrough(new DecompressionStream('gzip'))).blob();
}
