// The page, its stage and its tabs, at rest.
import type { Page } from "@playwright/test";
import { type Link, type Studio, settle, shoot } from "./studio.js";

export const paperExample = "(λx. x (x x)) λy. y";

interface Still {
  link: Link;
  /** The tab to open, and then the buttons to press. */
  tab?: string;
  press?: string[];
  /** What shows that the picture is complete. */
  sign: string;
  /** What to take. Without it, the window. */
  subject?: string;
}

const tab = (name: string, link: Link, sign: string, ...press: string[]): Still => ({
  link,
  tab: name,
  press,
  sign: `[role=tabpanel] >> ${sign}`,
  subject: "#panels",
});

const beforeCall = { t: paperExample, s: "2" };

export const stills: Record<string, Still> = {
  page: { link: beforeCall, sign: "[role=tabpanel] >> text=a normal form" },
  following: {
    link: { t: "fact n = if iszero n then 1\n  else mult n (fact (pred n))\nfact 3", s: "122" },
    sign: "[role=tabpanel] >> text=call fact 0",
  },
  stage: { link: { t: "mult 2 (plus 1 2)", s: "6" }, sign: "text=Next", subject: "rcam-machine" },
  predict: {
    link: { ...beforeCall, predict: "next" },
    sign: "text=Ask backward",
    subject: "rcam-machine",
  },
  "tab-steps": tab(
    "Steps",
    { t: "(λx. λy. x ((λk. k) y)) y", strategy: "name", reduce: "strong", s: "1" },
    "text=normal form",
  ),
  "tab-calls": tab(
    "Calls",
    { t: "fib n = if n < 2 then n else fib (n - 1) + fib (n - 2); fib 4", s: "70" },
    "text=running",
  ),
  "tab-compare": tab(
    "Compare",
    { t: "(λx. x x) ((λy. y) λw. w)", strategy: "need" },
    ".compare[aria-busy=false]",
  ),
  "tab-trace": tab("Trace", { t: paperExample, s: "3" }, "text=⟨⟩:⟨⟩"),
  "tab-rule": tab("Rule", { t: paperExample, s: "3" }, "text=Which inverse?"),
  "tab-crumbling": tab("Crumbling", beforeCall, "svg", "Next cell", "Next cell"),
  "tab-cost": tab("Cost", { t: "double = λx k. k x x\n20 double I", s: "40" }, "canvas"),
  "tab-invariants": tab("Invariants", { t: paperExample, s: "3" }, "text=len(initial)"),
  "tab-debug": tab("Debug", { t: "mult 2 (plus 1 2)", s: "1" }, "text=Breakpoints", "plus"),
};

async function arrange(page: Page, { tab, press = [], sign }: Still): Promise<void> {
  if (tab) {
    const handle = page.getByRole("tab", { name: tab });
    await settle(page, handle);
    await handle.dispatchEvent("click");
  }
  await settle(page, page.locator(sign));
  for (const name of press) {
    await page
      .getByRole("tabpanel")
      .getByRole("button", { name, exact: true })
      .dispatchEvent("click");
    await settle(page, page.locator(sign));
  }
}

export async function still(studio: Studio, plan: Still): Promise<Buffer> {
  // In so low a window the page scrolls, and a tab is as tall as what it holds.
  const [width, height] = plan.tab ? [1100, 500] : [1280, 800];
  const page = await studio.open("index.html", plan.link, width, height);
  await arrange(page, plan);
  const picture = await shoot(plan.subject ? page.locator(plan.subject) : page);
  await page.close();
  return picture;
}
