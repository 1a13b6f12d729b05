// The other reading that a notice or an error offers for a text.
import { expect, test } from "vitest";
import { describeEachBuild } from "./builds.js";

const offers = [
  ["lazy k = λp. p\nlazy j = k\nj j", "Define “k”", "k = λp. p\nj = k\nj j"],
  ["let go = λ𝑛. go 𝑛 in go", "Make it recursive", "let rec go = λ𝑛. go 𝑛 in go"],
  ["(λ𝑝.𝑝 λq.q)", "Read it as an application", "((λ𝑝.𝑝) λq.q)"],
  ["M = λp.λq.p\nM01", "Read it as “M 0 1”", "M = λp.λq.p\nM 0 1"],
  ["K A B", "Make it free", "K A B'"],
  ["(a) I I", "Remove it", "I I"],
  ["Reduce: I I", "Remove it", "I I"],
  ["(p p)[p := I]", "Write it as a redex", "((λp. (p p)) I)"],
  ["# λp. p", "Remove the comment signs", "λp. p"],
];

const edited = (text, edits) =>
  edits.reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    text,
  );

describeEachBuild(({ send, ok }) => {
  const labelled = (remarks, label) => remarks.filter(({ other }) => other?.label === label);

  test.each(offers)("%j is offered “%s” once, and then no more", async (source, label, meant) => {
    const { notices, error } = await send({ op: "load", source });
    const offered = labelled(notices ?? [error], label);
    expect(offered.map(({ other }) => edited(source, other.edits))).toEqual([meant]);
    expect(labelled((await ok("load", { source: meant })).notices, label)).toEqual([]);
  });
});
