import { EditorView } from "@codemirror/view";

// Safari before 26.2 drops a text-decoration shorthand that has more than the line.
const part = (ink: string, style: string, thickness: string) => ({
  color: `var(--rcam-${ink})`,
  textDecorationLine: "underline",
  textDecorationStyle: style,
  textDecorationThickness: thickness,
  textUnderlineOffset: "0.3em",
  textDecorationSkipInk: "none",
});
const wavy = (ink: string) => ({
  backgroundImage: "none",
  textDecorationLine: "underline",
  textDecorationStyle: "wavy",
  textDecorationColor: `var(--rcam-${ink})`,
  textDecorationThickness: "0.08em",
  textUnderlineOffset: "0.22em",
  textDecorationSkipInk: "none",
});

/** Green, purple and amber belong to the redex and its two parts, so no kind of token has them. */
export const editorTheme = EditorView.theme({
  "&": { flex: "1", minWidth: "0" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit", overflow: "auto" },
  "& .cm-content": { padding: "0.15rem 0 0.5rem", caretColor: "var(--rcam-text)" },
  ".cm-line": { padding: "0 1rem" },
  ".cm-placeholder": { color: "var(--rcam-muted)" },

  ".token-lambda, .token-keyword": { color: "var(--rcam-active)" },
  ".token-definition": { color: "var(--rcam-evaluated)", fontWeight: "700" },
  ".token-defined, .token-library, .token-numeral": { color: "var(--rcam-evaluated)" },
  ".token-free": { fontStyle: "italic" },
  ".token-comment": { color: "var(--rcam-muted)" },

  ".source-within": {
    borderRadius: "0.2em",
    background: "var(--rcam-redex-fill)",
    outline: "1.5px dashed var(--rcam-redex)",
    outlineOffset: "1px",
  },
  ".source-redex": {
    padding: "0.1em 0",
    borderRadius: "0.2em",
    background: "var(--rcam-redex-fill)",
    boxShadow: "0.12em 0 var(--rcam-redex-fill), -0.12em 0 var(--rcam-redex-fill)",
  },
  ".source-stuck": {
    borderRadius: "0.2em",
    outline: "2px solid var(--rcam-error)",
    outlineOffset: "1px",
    background: "var(--rcam-active-fill)",
  },
  ".source-function": part("function", "solid", "0.07em"),
  ".source-argument": part("argument", "dotted", "0.1em"),
  ".source-function [class^=token], .source-argument [class^=token]": { color: "inherit" },

  "&.cm-focused .cm-matchingBracket": {
    background: "var(--highlight)",
    borderRadius: "0.15em",
  },
  "&.cm-focused .cm-nonmatchingBracket": { background: "none", color: "var(--rcam-error)" },
  ".cm-lintRange-error": { ...wavy("error"), backgroundColor: "var(--rcam-active-fill)" },
  ".cm-lintRange-warning": wavy("muted"),
  ".cm-lintPoint:after": { borderWidth: "0 5px 7px", borderBottomColor: "var(--rcam-error)" },

  "& .cm-tooltip": {
    maxWidth: "min(30rem, 92vw)",
    border: "var(--edge)",
    borderRadius: "var(--radius-control)",
    overflow: "hidden",
    background: "var(--rcam-surface)",
    boxShadow: "var(--shadow-tip)",
    font: "0.85rem / 1.4 var(--sans)",
  },
  ".cm-diagnostic, .definition-tip": { padding: "0.4rem 0.7rem", border: "0" },
  ".definition-tip code": { fontFamily: "var(--mono)", overflowWrap: "anywhere" },
  ".definition-tip p": { margin: "0.15rem 0 0", color: "var(--rcam-muted)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: "14rem", fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.3rem 0.7rem" },
  "& .cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--rcam-evaluated-fill)",
    color: "inherit",
  },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700" },
  ".cm-completionDetail": {
    marginLeft: "1em",
    color: "var(--rcam-muted)",
    font: "0.8rem var(--sans)",
  },
});
