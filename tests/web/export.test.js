import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { caption } from "../../web/export/caption.js";
import { GifColours } from "../../web/export/gif/colours.js";
import {
  movingPicture,
  sceneOf,
  shapes,
  stillPicture,
  viewRequest,
} from "../../web/export/picture.js";
import { Run } from "../../web/export/run.js";
import { sentence } from "../../web/rules/words/sentence.js";
import { findText } from "../../web/scene/marks.js";
import { palettes } from "../../web/scene/palette.js";
import { awkward, exported, omega, paper, usual } from "./export-helpers.js";

const textOf = async (...order) => (await exported(...order)).text();
const filesOf = async (file) => unzipSync(new Uint8Array(await file.arrayBuffer()));
const runOf = async (source) => new Run(await createMachine(), source);

describe("SVG", () => {
  test("has its fonts inside, and refers to nothing outside", async () => {
    const svg = await textOf("svg", paper, { from: 2 });
    expect(svg.match(/url\(.{15}/g)).toEqual(["url(data:font/woff2", "url(data:font/woff2"]);
    expect(svg).not.toMatch(/href|var\(|class=/);
  });

  test("moves a subscript with a single dx, which more programs read than a list", async () => {
    const shifts = (await textOf("svg", omega, { from: 30 })).match(/ dx="[^"]*"/g);
    expect(shifts.length).toBeGreaterThan(10);
    expect(shifts.filter((shift) => /\d /.test(shift))).toEqual([]);
  });

  test("the caption and the term can be left out", async () => {
    const full = await textOf("svg", paper, { from: 2 });
    const bare = await textOf("svg", paper, { from: 2, caption: false, term: false });
    for (const part of ["To undo this step", "(λx. x (x x))"]) {
      expect([full.includes(part), bare.includes(part)]).toEqual([true, false]);
    }
  });

  test("going back, each caption tells the step just undone", async () => {
    const files = await filesOf(await exported("svg", paper, { from: 3, to: 2 }));
    const [first, second] = Object.values(files).map((file) => strFromU8(file));
    expect(first).toContain("From here the machine goes back");
    expect(second).toContain("ᵇ");
    expect(second).toContain("The copy of the body is dropped");
  });

  test("a caption says whether its rule is next, under way or undone", async () => {
    const run = await runOf(paper);
    const look = { theme: "light", shape: "wide", caption: true, term: true };
    const at = (step) => run.ask({ op: "seek", step }) && sceneOf(run.ask(viewRequest(look)), look);
    const told = ({ marks }) =>
      ["lead", "tag", "step"].flatMap((key) => findText(marks, key)?.text ?? []).join(" | ");
    const [forward, back] = [
      { from: 0, to: 5 },
      { from: 5, to: 0 },
    ];
    expect(told(stillPicture(at(2), look, forward))).toBe("Next | m₁ | step 2");
    expect(told(stillPicture(at(5), look, forward))).toBe("done | step 5");
    expect(told(stillPicture(at(2), look, back))).toBe("Undone | m₁ᵇ | step 2");
    expect(told(movingPicture(at(2), at(3), 0.5, look))).toBe("Now | m₁ | 2 → 3");
    expect(told(movingPicture(at(3), at(2), 0.5, look))).toBe("Undo | m₁ᵇ | 3 → 2");
  });

  test("a range is a zip that sorts in the order of showing", async () => {
    const forward = await filesOf(await exported("svg", omega, { from: 999, to: 1000 }));
    expect(Object.keys(forward)).toEqual(["step-0999.svg", "step-1000.svg"]);
    const back = await filesOf(await exported("svg", omega, { from: 1000, to: 999 }));
    expect(Object.keys(back)).toEqual(["frame-0001.svg", "frame-0002.svg"]);
    const steps = Object.values(back).map((file) => /Step ([\d,]+)/.exec(strFromU8(file))[1]);
    expect(steps).toEqual(["1,000", "999"]);
  });

  test("but for its words, a state is drawn the same going back", async () => {
    const drawn = async (from, to) => {
      const files = await filesOf(await exported("svg", omega, { from, to, caption: false }));
      return Object.values(files).map((file) => strFromU8(file).replace(/<title>.*?<\/title>/, ""));
    };
    expect(await drawn(1000, 999)).toEqual((await drawn(999, 1000)).toReversed());
  });
});

test.each(Object.keys(shapes))("a caption with long names keeps to its band: %s", async (shape) => {
  const [f, x] = ["名".repeat(40), "字".repeat(40)];
  const run = await runOf(`${f} = λ${x}. ${x} ${x}\n${x}a = λy. y\n${f} ${x}a`);
  const box = { x: 0, y: 0, width: shapes[shape].width, height: 84 };
  const view = run.ask({ op: "view" });
  const [, lines] = caption(
    { lead: "Next", where: "step 0", ...sentence(view) },
    box,
    palettes.light,
  );
  expect(lines[0].y - lines[0].size / 2).toBeGreaterThan(0);
  expect(lines.at(-1).y + lines.at(-1).size / 2).toBeLessThan(box.height);
});

test.each(Object.keys(palettes))("a GIF keeps each colour of the %s theme exact", (theme) => {
  const colours = new GifColours(palettes[theme]);
  for (const colour of Object.values(palettes[theme])) {
    const rgb = Buffer.from(colour.slice(1), "hex");
    const index = colours.indexOf(rgb.readUIntLE(0, 3));
    expect(index).toBeGreaterThan(0);
    expect(colours.table[index]).toEqual([...rgb]);
  }
});

describe("ranges", () => {
  test("the limit itself is allowed", async () => {
    expect((await textOf("trace", omega, { to: 999 })).match(/^\\rcamstate/gm)).toHaveLength(1000);
    await expect(exported("trace", omega, { to: 1000 })).rejects.toThrow(
      "This range has 1,001 states, and the limit for LaTeX trace is 1,000.",
    );
  });

  test.each([
    ["frames", omega, { to: 50, motion: true }, "the limit for Frames with motion is 50."],
    ["svg", paper, { to: 6 }, "The run ends at step 5."],
    ["svg", paper, { from: -1 }, "whole number"],
    ["svg", paper, { to: 1.5 }, "whole number"],
    ["svg", paper, { to: Number.NaN }, "whole number"],
  ])("%s of %s, %j, is refused", async (format, source, order, message) => {
    await expect(exported(format, source, order)).rejects.toThrow(message);
  });

  test("a run that fills its memory says so", async () => {
    const options = { memoryLimit: 10_000 };
    const attempt = exported("svg", omega, { from: 1e6 }, { options });
    await expect(attempt).rejects.toThrow(/fills its memory at step/);
  });

  test("the way to a far step can be cancelled", async () => {
    const control = new AbortController();
    const task = { signal: control.signal, report: () => control.abort(new Error("stop")) };
    await expect(exported("svg", omega, { from: 1e9 }, { task })).rejects.toThrow("stop");
  });
});

describe("LaTeX", () => {
  const compact = (latex) => latex.replace(/\\allowbreak|\\penalty\d+|\s/g, "");

  test("an entry is the paper's state", async () => {
    const run = await runOf(paper);
    run.ask({ op: "seek", step: 4 });
    const entry = (arrival) => compact(run.ask({ op: "latex", arrival }).entry);
    expect(entry("forward")).toContain(
      String.raw`\rcamstate{4}{\to_{\mathsf{m_2}}}{[{*}{\leftarrow}z_{2}\;z_{4}]\rcamcursor[z_{4}{\leftarrow}\lambday.[{*}{\leftarrow}y]]`,
    );
    expect(entry("forward")).toContain(String.raw`{read-back}{(\lambday.\;y)\;(\lambday.\;y)}`);
    run.ask({ op: "seek", step: 2 });
    expect(entry("backward")).toContain(String.raw`{2}{\to_{\mathsf{m_1^b}}}`);
  });

  test("a long state keeps the cells at the cursor", async () => {
    const run = await runOf(`${"f (".repeat(500)}first last${")".repeat(500)}`);
    expect(compact(run.ask({ op: "latex" }).entry)).toMatch(
      /\{\\ldots\[z.*\\textit\{first\}\\;\\textit\{last\}\]\\rcamcursor/,
    );
  });

  test.each([
    ["a_b", String.raw`a\rcamsign{95}b`],
    ["<b>", String.raw`\rcamsign{60}b\rcamsign{62}`],
    ["\\x{%}", String.raw`\rcamsign{92}x\rcamsign{123}\rcamsign{37}\rcamsign{125}`],
    ["x′₁₂", String.raw`x\ensuremath{'}\ensuremath{_{12}}`],
    ["φя", String.raw`\ensuremath{\varphi}\rcamcyrillic{31}{я}`],
    ["名\n", String.raw`\rcamchar{54}{0D}{名}\rcamchar{00}{0A}{}`],
  ])("%j is typeset as text", async (text, latex) => {
    expect((await createMachine()).send({ op: "typeset", text }).latex).toBe(latex);
  });

  test("every sign that the scene draws has a glyph", async () => {
    const options = { booleans: "primitive" };
    const source = "if (iszero (pred 1)) then (free 2) else nil";
    for (const shape of Object.keys(shapes)) {
      const tikz = await textOf("tikz", source, { to: 20, shape }, { options });
      expect(tikz.match(/\\rcamchar\{.{9}/g)).toBeNull();
    }
  });

  test("a Beamer frame has one overlay a step, all of one size", async () => {
    const latex = await textOf("beamer", awkward, { from: 1, to: 3 });
    expect(latex.match(/\\only<.*?>/g)).toEqual([
      "\\only<1|handout:0>",
      "\\only<2|handout:0>",
      "\\only<3|handout:1>",
    ]);
    expect(new Set(latex.match(/\\useasboundingbox.*/g)).size).toBe(1);
  });
});

describe("a program with calls", () => {
  const fact = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 3";
  const wordsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);

  test("has its breadcrumb, captions and strip, in a picture of the usual size", async () => {
    const svg = await textOf("svg", fact, { from: 122 });
    const wanted = ["fact 3", "fact 2", "fact 1", "fact 0", "iszero n", "85 cells"];
    expect(wordsOf(svg)).toEqual(expect.arrayContaining(wanted));
    expect(svg).toContain("<title>Step 122, in fact 0.");
    const size = (file) => /viewBox="[^"]*"/.exec(file)[0];
    expect(size(svg)).toBe(size(await textOf("svg", paper, { from: 2 })));
  });

  test("has the term as written, if that is asked for", async () => {
    const has = async (written) =>
      (await textOf("svg", fact, { from: 120, written })).includes("mult 3 (mult 2 (mult 1");
    expect([await has(true), await has(false)]).toEqual([true, false]);
  });

  test.each(Object.keys(shapes))("a deep breadcrumb folds to fit: %s", async (shape) => {
    const run = await runOf("sum n = if n == 0 then 0 else n + sum (n - 1); sum 100000");
    const look = { ...usual, shape };
    run.ask({ op: "seek", step: 50_000 });
    const scene = sceneOf(run.ask(viewRequest(look)), look);
    const { marks, width } = stillPicture(scene, look, { from: 0, to: 0 });
    const pills = marks.filter(({ key }) => key === "crumb:pill");
    expect(pills.at(-1).x + pills.at(-1).width).toBeLessThan(width);
    expect(marks.some(({ key, text }) => key === "crumb" && /^\+[\d,]+$/.test(text))).toBe(true);
  });

  test("needs no character that LaTeX lacks", async () => {
    expect(await textOf("tikz", fact, { from: 120, written: true })).not.toMatch(/rcamchar\{\w/);
  });

  test("has the term that waits for the outermost call", async () => {
    const source = "double x = x + x; double (double 3)";
    expect(wordsOf(await textOf("svg", source, { from: 2 }))).toContain("double □ ›");
    expect(await textOf("tikz", source, { from: 2 })).not.toMatch(/rcamchar\{\w/);
  });

  test("its text stays text", async () => {
    const source = "< = λp. p\nf & = < /* <b> \\input */ &\nf (λy. y)";
    const svg = await textOf("svg", source, { from: 2, written: true });
    expect(svg).toContain("&lt;b&gt;");
    expect(svg).not.toContain("<b>");
    expect(await textOf("tikz", source, { from: 2, written: true })).not.toContain("\\input");
  });
});
