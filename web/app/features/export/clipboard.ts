/** For plain HTTP, which has no Clipboard API. Outside a modal dialog a field could not be selected. */
function copyBySelecting(text: string, within: HTMLElement): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  field.style.cssText = "position: fixed; opacity: 0";
  within.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

/**
 * Copies a text that is still being made. Call it during the click: Safari grants the clipboard
 * only then, and waits for the text.
 */
export async function copyWhenMade(making: Promise<string>, within: HTMLElement): Promise<void> {
  const blob = making.then((text) => new Blob([text], { type: "text/plain" }));
  const asItem = async () => navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  const [written] = await Promise.allSettled([asItem(), blob]);
  const text = await making;
  if (written.status === "fulfilled") return;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (copyBySelecting(text, within)) return;
    throw new Error("The browser refused the clipboard. Use Download.");
  }
}
