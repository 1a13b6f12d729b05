/** Adds a card between the program and the machine. It takes room, so it covers nothing. */
export function addGuide(id: string, label: string): HTMLElement {
  const guide = document.createElement("section");
  guide.id = id;
  guide.className = "guide";
  guide.ariaLabel = label;
  document.querySelector("#guides")?.append(guide);
  return guide;
}
