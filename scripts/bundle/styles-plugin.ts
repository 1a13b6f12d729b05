import { normalizePath, type Plugin } from "vite";
import { fromRoot } from "./paths.js";

/** Takes out comments, and the spaces that CSS does not need. Strings stay as they are. */
function tightCss(css: string): string {
  return css.replace(
    /("[^"\n]*"|\$\{[^}]*\})|\s*\/\*[\s\S]*?\*\/\s*|\s*([{};,])\s*|(:)\s+|\s+/g,
    (_, kept?: string, sign?: string, colon?: string) => kept ?? sign ?? colon ?? " ",
  );
}

/** Tightens Lit's `css` templates, which the minifier takes for plain strings. */
export function stylesPlugin(): Plugin {
  const web = normalizePath(fromRoot("web"));
  return {
    name: "rcam:styles",
    apply: "build",
    transform(code, id) {
      if (!id.startsWith(web) || !id.endsWith(".ts")) return null;
      const tight = code.replace(/(?<=\bcss`)(?:[^`\\]|\\[\s\S])*(?=`)/g, tightCss);
      return tight === code ? null : { code: tight, map: null };
    },
  };
}
