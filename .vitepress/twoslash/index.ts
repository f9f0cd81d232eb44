import path from "node:path";
import type { ShikiTransformer } from "shiki";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { fromRoot, root } from "../../tools/paths.js";
import { checkBlock } from "../../tools/snippets/check.js";
import { describeDiagnostic } from "../../tools/compiler/diagnostic.js";
import { filesOf } from "../../tools/snippets/files.js";
import { isTypeScript } from "../../tools/snippets/find.js";
import { annotate, type Annotated } from "./annotate.js";
import { twoslashTransformer } from "./transformer.js";

/** By source. Rendering a page compiles its blocks anew, so none is stale. */
const annotations = new Map<string, Annotated>();

/** The lines of front matter, which the parser does not count. */
function linesAbove({ src = "", content = "" }: Partial<MarkdownEnv>): number {
  return src.split("\n").length - content.split("\n").length;
}

/** Compiles each TypeScript block of a page, and throws on any fault. */
export function twoslashMarkdown(md: MarkdownRenderer): void {
  md.core.ruler.after("block", "twoslash", (state) => {
    const env = state.env as Partial<MarkdownEnv>;
    const blocks = state.tokens.filter(
      ({ type, info }) => type === "fence" && isTypeScript(info),
    );
    if (blocks.length === 0 || !env.path) return;
    // The development server renders the page again when one of these changes.
    env.includes?.push(
      ...filesOf(fromRoot("types")),
      ...filesOf(fromRoot("examples")),
    );
    const faults = blocks.flatMap(({ content, info, map }) => {
      const line = linesAbove(env) + (map?.[0] ?? 0) + 1;
      const { diagnostics, compiled } = checkBlock({
        code: content,
        info,
        line,
      });
      if (compiled && diagnostics.length === 0) {
        annotations.set(content.trimEnd(), annotate(compiled.lines));
      }
      return diagnostics;
    });
    if (faults.length > 0) {
      const file = path.relative(root, env.path);
      const report = faults
        .map((fault) => describeDiagnostic(file, fault))
        .join("\n");
      // The fault is in the page, so a stack trace would only bury it.
      throw Object.assign(new Error(report), { stack: `Error: ${report}` });
    }
  });
}

/** Shows what `twoslashMarkdown` found. */
export const twoslashRenderer: ShikiTransformer = twoslashTransformer(
  (source) => annotations.get(source),
);
