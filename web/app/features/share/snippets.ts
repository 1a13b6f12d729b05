// The text to paste into each tool. Pure, and a program stays text in all of it.
import { programIn } from "../../../element/host/attributes.js";
import { type LinkState, writeFragment } from "../../../links/index.js";
import { attributesOf } from "../../../slides/embed-link.js";

export interface Embedding {
  /** The site's folder, with its last slash. */
  site: string;
  /** Its extras are the element's attributes. */
  link: LinkState;
  /** How many clicks its `fragments` takes. */
  clicks: number;
}

export interface Snippet {
  where: string;
  text: string;
}

export interface Tool {
  name: string;
  /** Whether it has a clicker. */
  deck: boolean;
  snippets(embedding: Embedding): Snippet[];
  /** A file of the site to point to, in a sentence. */
  see?: [before: string, file: string, after: string];
}

const entity = (character: string): string => `&#${character.codePointAt(0)};`;
const namedEntities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const asText = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => namedEntities[sign] ?? sign);

/** On one line, and with nothing that Markdown, Vue or Quarto's shortcodes would act on. */
const asAttribute = (text: string): string =>
  asText(text).replace(/[\p{Cc}\u2028\u2029`${}]/gu, entity);

function openingTag(link: LinkState, leaveOut: string[]): string {
  const written = attributesOf(link).flatMap(([name, value]) => {
    if (value === null || leaveOut.includes(name) || (name === "step" && value === "0")) return [];
    return value === "" && name !== "source" ? name : `${name}="${asAttribute(value)}"`;
  });
  return ["<rcam-machine", ...written].join(" ");
}

/** The program is the element's text, where it is easy to edit, if it reads back the same. */
function htmlElement(link: LinkState, more = ""): string {
  const { source } = link;
  const text = source.includes("\n") ? `\n${source}\n` : source;
  return programIn(text, "") === source.trimEnd() && !/[^\P{Cc}\n\t]/u.test(source)
    ? `${openingTag(link, ["source"])}${more}>${asText(text)}</rcam-machine>`
    : `${openingTag(link, [])}${more}></rcam-machine>`;
}

/** Markdown leaves a block that starts with `<div>` alone, up to the next empty line. */
const markdownElement = (link: LinkState, more = ""): string =>
  `<div>${openingTag(link, [])}${more}></rcam-machine></div>`;

/** Large enough to project, with room for a heading. Each tool's slide has a size of its own. */
const sized = (height: number, type: number): string =>
  ` style="height: ${height}px; --rcam-font-size: ${type}px"`;

const script = (site: string): string => `<script src="${asAttribute(site)}rcam.js"></script>`;

function iframe({ site, link }: Embedding): string {
  const address = asAttribute(`${site}embed.html${writeFragment(link)}`);
  // A sandboxed frame may not read local files, its own script among them.
  const sandbox = site.startsWith("file:")
    ? ""
    : '\n  sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"';
  return `<iframe src="${address}"
  title="RCAM" width="100%" height="480" style="border: 0"${sandbox}></iframe>`;
}

function slidevSlide({ link, clicks }: Embedding): string {
  const size = sized(400, 15);
  // Vue would set `step` as a property, which does not say where the clicks start.
  const { fragments } = link.extras ?? {};
  if (fragments === undefined) return markdownElement(link, size);
  const ranged = { ...link.extras, fragments: `${fragments} ${link.step}-end` };
  const element = markdownElement(
    { ...link, step: 0, extras: ranged },
    `${size} :clicks="$clicks"`,
  );
  return `---\nclicks: ${clicks}\n---\n\n${element}`;
}

const slidevConfig = `export default {
  slidev: {
    vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "rcam-machine" } } },
  },
};`;

/** Quarto takes a bare `- rcam` for a path if there is one, as where the site is copied beside a deck. */
const quartoHeader = `format:
  revealjs:
    pdf-separate-fragments: true
revealjs-plugins:
  - plugin: rcam`;

export const tools: Tool[] = [
  {
    name: "iframe",
    deck: false,
    snippets: (embedding) => [
      { where: "In a course page, or wherever scripts are not allowed", text: iframe(embedding) },
    ],
  },
  {
    name: "HTML",
    deck: false,
    snippets: ({ site, link }) => [
      {
        where: "In a page of your own; the script is needed once",
        text: `${script(site)}\n${htmlElement(link)}`,
      },
    ],
  },
  {
    name: "reveal.js",
    deck: true,
    see: ["The site’s own", "lecture/index.html", "is a whole deck."],
    snippets: ({ site, link }) => [
      { where: "A slide", text: `<section>\n${htmlElement(link, sized(540, 18))}\n</section>` },
      {
        where: "Once, where the deck starts; RCAM goes after any other plugins",
        text: `${script(site)}\n<script>Reveal.initialize({ plugins: [RCAM] });</script>`,
      },
    ],
  },
  {
    name: "Marp",
    deck: true,
    snippets: ({ site, link, clicks }) => [
      {
        where: "A slide. Each * is a click, and may have words after it",
        text: `${markdownElement(link, sized(480, 20))}\n\n${"*\n".repeat(clicks)}`.trimEnd(),
      },
      { where: "Once, on any slide. Build with marp --html", text: script(site) },
    ],
  },
  {
    name: "Slidev",
    deck: true,
    snippets: (embedding) => [
      { where: "A slide", text: slidevSlide(embedding) },
      { where: "index.html, beside slides.md", text: `<head>${script(embedding.site)}</head>` },
      { where: "vite.config.ts, beside slides.md", text: slidevConfig },
    ],
  },
  {
    name: "Quarto",
    deck: true,
    see: ["Unzip", "quarto-rcam.zip", "beside your deck."],
    snippets: ({ link }) => [
      { where: "A slide", text: `\`\`\`{=html}\n${markdownElement(link, sized(540, 19))}\n\`\`\`` },
      { where: "In the front matter", text: quartoHeader },
    ],
  },
];
