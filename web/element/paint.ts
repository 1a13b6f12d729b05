import type { Frame, Group, Target } from "../scene/marks.js";
import { svgNode } from "../scene/svg.js";

const svgNamespace = "http://www.w3.org/2000/svg";

type Attributes = Record<string, string | number>;

/** What each element was last given. That is quicker to ask than the DOM. */
const given = new WeakMap<Element, Attributes>();

function setAttributes(element: Element, attributes: Attributes): void {
  const before = given.get(element);
  given.set(element, attributes);
  for (const name in attributes) {
    if (attributes[name] !== before?.[name]) element.setAttribute(name, String(attributes[name]));
  }
}

function targetAttributes({ target, label = "" }: Group): Attributes {
  if (!target) return { "aria-hidden": "true" };
  const button = { role: "button", tabindex: -1 };
  if (target.kind === "entry") return { "data-entry": target.step, ...button, "aria-label": label };
  // Its name is the words on it, which give the body and are what a user of voice control says.
  const card = { ...button, "aria-description": label };
  if (target.kind === "gap") return { "data-gap": target.count, ...card };
  return { "data-cell": target.name, "data-id": target.id, ...card };
}

function paintMarks(element: Element, group: Group): void {
  group.marks.forEach((mark, index) => {
    const { tag, attributes, text } = svgNode(mark);
    let child = element.children[index];
    if (child?.localName !== tag) {
      const fresh = document.createElementNS(svgNamespace, tag);
      if (child) child.replaceWith(fresh);
      else element.append(fresh);
      child = fresh;
    }
    setAttributes(child, attributes);
    if (text !== undefined && child.textContent !== text) child.textContent = text;
  });
  while (element.children.length > group.marks.length) element.lastElementChild?.remove();
}

/**
 * Keeps an `<svg>` equal to a frame, changing only what differs. The picture is one tab stop, and
 * the up and down keys move among the things in it.
 */
export class Painter {
  readonly svg = document.createElementNS(svgNamespace, "svg");
  private elements = new Map<string, SVGGElement>();
  private readonly targets = new WeakMap<Element, Target>();

  constructor(label: string, activate: (target: Target) => void) {
    setAttributes(this.svg, { role: "group", tabindex: 0, "aria-label": label });
    this.svg.addEventListener("click", (event) => {
      const target = this.targetOf(event);
      if (target) activate(target);
    });
    this.svg.addEventListener("keydown", (event) => {
      const target = this.targetOf(event);
      if (event.key === "Enter" && target) activate(target);
      else if (event.key === "ArrowDown") this.moveFocus(event, 1);
      else if (event.key === "ArrowUp") this.moveFocus(event, -1);
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  targetOf(event: Event): Target | undefined {
    const group = (event.target as Element).closest("g");
    return group ? this.targets.get(group) : undefined;
  }

  paint(frame: Frame): void {
    const root = this.svg.getRootNode() as Document | ShadowRoot;
    const focused = this.svg.contains(root.activeElement) ? root.activeElement : null;
    setAttributes(this.svg, { viewBox: `0 0 ${frame.width} ${frame.height}` });

    const old = this.elements;
    this.elements = new Map();
    for (const group of frame.groups) {
      const key = `${group.target?.kind} ${group.key}`;
      const element = old.get(key) ?? document.createElementNS(svgNamespace, "g");
      old.delete(key);
      this.elements.set(key, element);
      if (group.target) this.targets.set(element, group.target);
      setAttributes(element, targetAttributes(group));
      paintMarks(element, group);
    }
    for (const element of old.values()) element.remove();
    [...this.elements.values()].forEach((element, index) => {
      const present = this.svg.children[index] ?? null;
      if (present !== element) this.svg.insertBefore(element, present);
    });

    // A node loses the focus when it is moved or removed, and the keys would go with it.
    if (focused instanceof SVGElement && root.activeElement !== focused) {
      (focused.isConnected ? focused : this.svg).focus({ preventScroll: true });
    }
  }

  private moveFocus(event: Event, by: number): void {
    const stops = [...this.elements.values()].filter((element) => this.targets.has(element));
    const at = stops.indexOf(event.target as SVGGElement);
    stops.at(at < 0 ? Math.min(by, 0) : (at + by) % stops.length)?.focus();
  }
}
