// The two ways in which a binary file reaches the code. The build picks one for each product
// and wires it to every `?bytes` import (see scripts/bundle/bytes-plugin.ts).

export async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  return response.arrayBuffer();
}

export function fromBase64(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes.buffer;
}

/** Decompresses zlib data. Its checksum makes this reject a file that is cut short or altered. */
export async function inflate(compressed: ArrayBuffer): Promise<ArrayBuffer> {
  const stream = new Response(compressed).body?.pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer().catch((cause) => {
    // Chromium's own message is "Failed to fetch", which would point at the wrong cause.
    throw new Error("the file is damaged", { cause });
  });
}
