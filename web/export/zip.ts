import { Zip, ZipDeflate, ZipPassThrough } from "fflate";

/** Packs files as they come. Finished parts are blobs, which the browser may keep on disk. */
export class Archive {
  private readonly parts: Blob[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  });

  async add(name: string, content: Blob): Promise<void> {
    const file = content.type === "image/png" ? new ZipPassThrough(name) : new ZipDeflate(name);
    const bytes = new Uint8Array(await content.arrayBuffer());
    this.zip.add(file);
    file.push(bytes, true);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.parts, { type: "application/zip" });
  }
}
