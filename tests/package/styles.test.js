import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { stylesPlugin } from "../../scripts/bundle/styles-plugin.js";

const built = (code) =>
  stylesPlugin().transform(code, fromRoot("web/element/any.ts"))?.code ?? code;

test("a css template loses only the spaces that mean nothing", () => {
  const css = `
    /* A remark. */
    .a :is(b, c) {
      content: "x:  { y }";
      top: calc(1px + 2em);
    }`;
  expect(built(`css\`${css}\`; html\`a {  b }\``)).toBe(
    'css` .a :is(b,c){content:"x:  { y }";top:calc(1px + 2em);}`; html`a {  b }`',
  );
});
