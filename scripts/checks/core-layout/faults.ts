// What can be wrong with the layout of the C++. Each check gives one sentence a fault.

/** A file's text, by its path from the root. */
export type Sources = Map<string, string>;

/** A folder of core/ includes only itself and those before it. */
const FOLDERS = [
  "text",
  "terms",
  "readers",
  "machine",
  "print",
  "analysis",
  "debug",
  "follow",
  "api",
  "cli",
  "released",
];

/** Headers that only some files may include, whatever the order says. */
const PRIVATE = [
  {
    header: /^machine\/accelerator\//,
    to: /^core\/machine\/(accelerator\/|machine\.cpp$)|^core\/released\//,
  },
  { header: /^nlohmann\//, to: /^core\/api\// },
];

const MOST_FILES_A_RULE = 7;

export function misplacedIncludes(sources: Sources): string[] {
  const faults: string[] = [];
  for (const [path, text] of sources) {
    const [root, folder = ""] = path.split("/");
    if (root !== "core") continue;
    const allowed = FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1);
    if (allowed.length === 0) faults.push(`${path} is in no folder that has a place in the order.`);
    for (const [, quote, header = ""] of text.matchAll(/^\s*#\s*include\s*(["<])([^">]+)/gm)) {
      const [from = ""] = header.split("/");
      const isOurs = FOLDERS.includes(from) || (quote === '"' && header.includes("/"));
      const isPrivate = PRIVATE.some((each) => each.header.test(header) && !each.to.test(path));
      if ((isOurs && !allowed.includes(from)) || header.includes("../") || isPrivate) {
        faults.push(`${path} may not include ${header}.`);
      }
    }
  }
  return faults;
}

const DESCRIPTION = /kRule = Rule::(\w+);[^{]*kInfo\{\s*("[^}]+"),\s*&Counts::(\w+)/g;

/**
 * A file names a rule if its code has the rule's identifier, its count, or one of its names as a
 * string. Terms and readers are left out: they cannot include a rule, and their `if` is a keyword.
 */
export function scatteredRules(sources: Sources): string[] {
  const code = [...sources]
    .filter(
      ([path]) => /^(core|wasm)\//.test(path) && !/^core\/(terms|readers|released)\//.test(path),
    )
    .map(([path, text]) => ({ path, text: text.replace(/\/\/.*/g, "") }));
  const rules = code.flatMap(({ text }) => [...text.matchAll(DESCRIPTION)]);
  if (rules.length === 0) return ["No description of a rule was found."];

  return rules.flatMap(([, rule, strings = "", count]) => {
    const anywhere = new RegExp(`\\b(Rule|rules)::${rule}\\b|(\\.|->|Counts::)${count}\\b`);
    const amongRules = new RegExp(`(?<!::)\\b${rule}\\b`);
    const names = strings.split(/,\s*/);
    const naming = code.filter(
      ({ path, text }) =>
        anywhere.test(text) ||
        (path.startsWith("core/machine/rules/") && amongRules.test(text)) ||
        names.some((name) => text.includes(name)),
    );
    if (naming.length <= MOST_FILES_A_RULE) return [];
    const paths = naming.map(({ path }) => path).join(", ");
    return `${rule} is named in ${naming.length} files, and may be in ${MOST_FILES_A_RULE}. Read its effects instead: ${paths}`;
  });
}
