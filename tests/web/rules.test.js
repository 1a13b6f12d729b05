import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { allRules, ruleOf } from "../../web/rules/table.js";
import { runs } from "./scene-helpers.js";

test("outside web/rules/ only the API's types, the tour and the examples name a rule", () => {
  // These are everyday words too, so they count only where code asks for the rule.
  const words = ["if", "copy", "force", "update", "take", "enter"];
  const names = allRules
    .flatMap((rule) => [rule, ruleOf(rule).name])
    .filter((name) => !words.includes(name));
  const asked = `(rule|last|next) [!=]== "(${words.join("|")})"`;
  const naming = new RegExp(`(?<![\\p{L}\\d])(${names.join("|")})(?![\\p{L}\\d])|${asked}`, "u");
  const files = ["web", "wasm", "bench", "scripts"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`))
    .filter((file) => file.endsWith(".ts") && !file.startsWith("web/rules/"));
  expect(files.filter((file) => naming.test(readFileSync(file, "utf8"))).sort()).toEqual([
    "wasm/api/rules.ts",
    "web/app/features/examples/list.ts",
    "web/app/views/machine/tour/stops.ts",
  ]);
});

test("each rule has the effects and leaves the entry that the core shows", () => {
  const met = new Set();
  for (const run of Object.values(runs)) {
    for (const [index, after] of run.slice(1).entries()) {
      const { next, term, state } = run[index];
      const { effects, entry } = ruleOf(next.rule, state);
      const grown = (side) => after.state.lengths[side] - state.lengths[side];
      met.add(next.rule);
      expect(entry(next)).toEqual(after.history[0].names);
      expect(effects.crosses).toBe(grown("evaluated") > 0 && grown("active") < 0);
      if (!state.strategy) expect(effects.copies).toBe(grown("active") >= 0);
      if (!effects.reduces) expect(after.term.text).toBe(term.text);
    }
  }
  expect([...met].sort()).toEqual(allRules.toSorted());
});
