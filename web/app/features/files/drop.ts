import type { Page } from "../../shell/context.js";
import { openFile } from "./files.js";

/** Opens a file that is dropped anywhere. It captures, or the editor would paste the file in. */
export function install(page: Page): void {
  const listen = (type: "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void) => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      act(event);
    };
    addEventListener(type, listener, { capture: true });
  };
  const { classList } = document.body;
  listen("dragover", () => classList.add("dropping"));
  listen("dragleave", () => classList.remove("dropping"));
  listen("drop", ({ dataTransfer }) => {
    classList.remove("dropping");
    const [file, ...others] = dataTransfer?.files ?? [];
    if (!file) return;
    page.attempt(`Opening ${file.name}`, async () => {
      await openFile(page, file);
      if (others.length > 0)
        page.say(`The page holds one program, so only ${file.name} was opened.`);
    });
  });
}
