import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { copyOf } from "../../tools/extract/extract.js";
import { linesOfCode } from "../../tools/extract/size.js";
import {
  choicesOf,
  contentsOf,
  downloadPathOf,
  offersOfPage,
  registryPathOf,
  sourceOf,
  stemOf,
  type Offer,
} from "./offers.js";
import type { CopySummary } from "./summary.js";

const anyTag = /<CopyTypes\b[^>]*>/g;

function labelOf({ isShort, companions, names }: Offer): string {
  if (companions) return "With companions";
  if (names.length > 1) return `Full, with ${names.slice(1).join(", ")}`;
  return isShort ? "Short" : "Full";
}

function summaryOf(offer: Offer, origin: string): CopySummary {
  const { text, packages } = copyOf(offer.names, sourceOf(offer));
  const alone = { ...offer, withTests: false };
  const tested = { ...offer, withTests: true };
  const contents = contentsOf(tested);
  return {
    label: labelOf(offer),
    names: offer.names,
    companions: offer.companions ?? [],
    fileName: `${stemOf(offer)}.ts`,
    origin,
    copyPath: downloadPathOf(alone),
    registryPath: registryPathOf(alone),
    bytes: Buffer.byteLength(text),
    lines: linesOfCode(text),
    packages,
    withTests: {
      archivePath: downloadPathOf(tested),
      registryPath: registryPathOf(tested),
      testFiles: Object.keys(contents.files).filter((name) =>
        name.endsWith(".test-d.ts"),
      ).length,
      archiveName: `${stemOf(offer)}-with-tests.zip`,
      packages: [...contents.packages, ...contents.testPackages].sort(),
    },
  };
}

/** Gives each `<CopyTypes>` the facts of its copies, and throws on a wrong name. */
export function copyMarkdown(
  md: MarkdownRenderer,
  origin = "<this site>",
): void {
  md.core.ruler.push("copy-types", (state) => {
    const tokens = state.tokens
      .flatMap((token) => token.children ?? token)
      .filter(({ type }) => type === "html_block" || type === "html_inline");
    const { relativePath: page = "" } = state.env as Partial<MarkdownEnv>;
    const offers = offersOfPage(page, state.src);
    const tags = tokens.flatMap(({ content }) => content.match(anyTag) ?? []);
    if (tags.length !== offers.length) {
      throw new Error(
        `${page}: write <CopyTypes names="A B" /> on a line of its own.`,
      );
    }
    try {
      const summaries = offers.map((offer) =>
        JSON.stringify(choicesOf(offer).map((one) => summaryOf(one, origin))),
      );
      for (const token of tokens) {
        token.content = token.content.replace(anyTag, () => {
          const summary = md.utils.escapeHtml(summaries.shift() ?? "");
          return `<CopyTypes :choices="${summary}" />`;
        });
      }
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${page}: <CopyTypes>: ${reason}`, { cause });
    }
  });
}
