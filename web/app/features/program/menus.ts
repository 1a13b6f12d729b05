import {
  type ChoiceName,
  courseStrategies,
  optionChoices,
  type StrategyOptions,
  strategyOf,
  titleOf,
} from "../../../links/index.js";
import type { Page } from "../../shell/context.js";
import type { MenuGroup } from "../../ui/menu.js";

type ListedName = Exclude<ChoiceName, keyof StrategyOptions>;
type Wording = [label: string, hint: string];

const wording: { [Name in ListedName]: Record<(typeof optionChoices)[Name][number], Wording> } = {
  numbers: {
    auto: ["Automatic", "Primitive if the text has a sign such as +"],
    church: ["Church", "2 is λf. λx. f (f x)"],
    primitive: ["Primitive", "64-bit numbers, and primitive booleans"],
  },
  booleans: {
    church: ["Church", "true and false are functions"],
    primitive: ["Primitive", "if is a rule of the machine"],
  },
  definitions: {
    shared: ["Shared", "One named cell for each definition"],
    inline: ["Inline", "Every use written out, as in the paper"],
  },
  names: {
    auto: ["Automatic", "Whichever reading fits the text"],
    words: ["Words", "xy is one name"],
    letters: ["Letters", "xy is x applied to y"],
  },
};

function choiceGroup({ session }: Page, name: ListedName, title: string): MenuGroup {
  const chosen = session.options[name] ?? optionChoices[name][0];
  const items = Object.entries<Wording>(wording[name]).map(([choice, [label, hint]]) => ({
    label,
    hint,
    checked: choice === chosen,
    run: () => choice !== chosen && session.setOptions({ [name]: choice }),
  }));
  return { title, items };
}

export function strategyMenu({ session }: Page): MenuGroup[] {
  const running = strategyOf(session.options);
  const strong = running.options.reduce === "strong";
  const switched = strategyOf({ ...running.options, reduce: strong ? "weak" : "strong" });
  // Two of the strong ones have no name of their own: each is a weak one, with the switch on.
  const ticked = courseStrategies.includes(running) ? running : switched;
  const items = courseStrategies.map((strategy) => ({
    label: titleOf(strategy),
    hint: strategy.line,
    checked: strategy === ticked,
    run: () => session.setStrategy(strategy),
  }));
  const underLambda = {
    label: "Reduce under λ",
    hint: "Do not stop at a λ, but go on to the normal form",
    on: strong,
    run: () => session.setStrategy(switched),
  };
  return [{ title: "Strategy", items }, { items: [underLambda] }];
}

export function optionsMenu(page: Page): MenuGroup[] {
  // Primitive numbers leave no choice of booleans.
  const { program } = page.player.snapshot;
  return [
    choiceGroup(page, "numbers", "Numbers"),
    ...(program?.loaded.numbers ? [] : [choiceGroup(page, "booleans", "Booleans")]),
    choiceGroup(page, "definitions", "Definitions"),
    choiceGroup(page, "names", "Names"),
  ];
}

export function fileMenu(page: Page): MenuGroup[] {
  const item = (label: string, what: string, work: () => Promise<unknown>, hint?: string) => ({
    label,
    hint,
    run: () => page.attempt(what, work),
  });
  const files = () => import("../files/files.js");
  return [
    {
      items: [
        item("New program", "The editor", async () => {
          await page.open({ source: "" });
          (await page.editor).view.focus();
        }),
        item("Open a file…", "Opening", async () => (await files()).chooseFile(page)),
        item("Save the program", "Saving", async () => (await files()).saveProgram(page)),
        item("Drafts…", "The list of drafts", async () => {
          (await import("../files/drafts-dialog.js")).showDrafts(page);
        }),
      ],
    },
  ];
}
