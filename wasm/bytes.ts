// The two ways in which a binary file reaches the code. The build picks one for each product
// and wires it to every `?bytes` import (see scripts/bundle/bytes-plugin.ts).

export async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return response.arrayBuffer();
}

/** Inlined files are gzipped first: base64 of plain bytes would compress far worse in transit. */
export async function unpack(gzipBase64: string): Promise<ArrayBuffer> {
  const text = atob(gzipBase64);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}
