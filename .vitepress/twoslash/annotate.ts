import {
  createTwoslasher,
  type NodeError,
  type NodeHover,
  type NodeQuery,
  type TwoslashReturn,
} from "twoslash/core";
import { readFlags } from "../../tools/compiler/flags.js";
import { root } from "../../tools/paths.js";
import { sourceOf, type PreparedLine } from "../../tools/snippets/prepare.js";
import { twoslashModule } from "../../tools/snippets/twoslash-module.js";

/** A block as the page shows it, with positions in `code`. */
export interface Annotated {
  readonly code: string;
  readonly errors: readonly NodeError[];
  readonly queries: readonly NodeQuery[];
  readonly hovers: readonly NodeHover[];
}

/** Has twoslash cut a checked block, and place its notes. Cheap straight after the check. */
export function annotate(lines: readonly PreparedLine[]): Annotated {
  const { options, applied } = readFlags(sourceOf(lines));
  const source = sourceOf(
    lines.filter(({ line }) => !applied.some((flag) => flag.line === line)),
  );
  // Results are shown in full, and hovers are cut short.
  const run = (forResults: boolean): TwoslashReturn =>
    createTwoslasher({
      tsModule: twoslashModule(options, forResults ? Infinity : undefined),
      vfsRoot: root,
      handbookOptions: {
        noErrorValidation: true,
        noStaticSemanticInfo: forResults,
      },
    })(source, "ts");
  const { code, errors, queries } = run(true);
  return { code: code.trimEnd(), errors, queries, hovers: run(false).hovers };
}
