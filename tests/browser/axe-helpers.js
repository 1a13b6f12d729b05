import { expect } from "@playwright/test";
import axe from "axe-core";

/** Checks a part of the page with axe-core, in both themes. Only the colours differ in the second. */
export async function expectAccessible(page, what, part = "html") {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  await expect(page.locator("[aria-busy=true], [data-moving]")).toHaveCount(0);
  const themes = { light: {}, dark: { runOnly: ["cat.color"] } };
  for (const [colorScheme, options] of Object.entries(themes)) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`.frame.${colorScheme}`).first().waitFor({ state: "attached" });
    const found = await page.evaluate(
      async ([part, options]) => {
        // A category would switch on the rules for level AAA as well.
        const rules = { "color-contrast-enhanced": { enabled: false } };
        const asked = { ...options, rules, resultTypes: ["violations"] };
        const { violations } = await window.axe.run(part, asked);
        return violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id} at ${node.target.flat().join(" ")}: ${node.failureSummary}`),
        );
      },
      [part, options],
    );
    expect.soft(found, `${what}, ${colorScheme}`).toEqual([]);
  }
}
