/** The start of a text on one line, cut between characters. */
export function excerpt(text: string, length = 40): string {
  const start = text.trimStart().slice(0, 8 * length);
  const characters = [...start.replace(/\s+/g, " ").trimEnd()];
  return characters.length > length
    ? `${characters.slice(0, length - 1).join("")}…`
    : characters.join("");
}
