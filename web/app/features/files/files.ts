import { sourceLimit } from "../../../links/index.js";
import { toBase64 } from "../../../links/packing.js";
import { byteSize } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { download } from "../../ui/download.js";

/** UTF-16 takes at most twice the room of UTF-8, and its byte-order mark. */
const largestFile = 2 * sourceLimit + 2;

/** The name of the file that the text came from, if it did. */
let fileName: string | null = null;

export function chooseFile(page: Page): void {
  const input = document.createElement("input");
  input.type = "file";
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) page.attempt(`Opening ${file.name}`, () => openFile(page, file));
  });
  input.click();
}

export async function openFile(page: Page, file: File): Promise<void> {
  if (file.size > largestFile) {
    const sizes = `it is ${byteSize(file.size)}, and a program may be ${byteSize(sourceLimit)}`;
    throw new Error(`${sizes} at most.`);
  }
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  const reply = page.player.send({ op: "decode", base64 });
  if (!reply.ok) throw new Error(reply.error.message);
  if (reply.source.includes("\0")) throw new Error("it is not a text file.");
  // Opening it would cost the user their program and its machine, and give nothing.
  if (new Blob([reply.source.replaceAll("\r\n", "\n")]).size > sourceLimit) {
    throw new Error(`its text is over the ${byteSize(sourceLimit)} that a program may be.`);
  }

  page.open({ source: reply.source, options: page.session.lastingOptions });
  for (const { message } of reply.notices) page.say(`${file.name}: ${message}`);
  fileName = file.name;
  const unsubscribe = page.session.subscribe((change) => {
    if (change !== "open") return;
    fileName = null;
    unsubscribe();
  });
}

export function saveProgram({ session }: Page): void {
  const text = new Blob([session.source], { type: "application/octet-stream" });
  download(fileName ?? "program.lam", text);
}
