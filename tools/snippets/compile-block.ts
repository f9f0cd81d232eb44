import {
  createTwoslasher,
  TwoslashError,
  type NodeError,
  type NodeHover,
  type NodeQuery,
  type TwoslashExecuteOptions,
} from "twoslash";
import { root } from "../paths.js";
import { pointsAtNothing, type Answers } from "./compare.js";
import { sharedCompiler, untruncated } from "./compiler.js";
import { SnippetError } from "./fault.js";
import { snippetOptions } from "./options.js";
import { sourceOf, type PreparedLine } from "./prepare.js";

/** A block as the page shows it, with positions in `code`. */
export interface Shown {
  readonly code: string;
  readonly errors: readonly NodeError[];
  readonly queries: readonly NodeQuery[];
}

const twoslash = createTwoslasher({
  tsModule: sharedCompiler,
  vfsRoot: root,
  compilerOptions: snippetOptions,
  handbookOptions: { noErrorValidation: true },
  // The development server must see a changed declaration.
  fsCache: false,
});

function run(
  lines: readonly PreparedLine[],
  options: TwoslashExecuteOptions,
): ReturnType<typeof twoslash> {
  try {
    return twoslash(`${sourceOf(lines)}\n`, "ts", options);
  } catch (error) {
    if (!(error instanceof TwoslashError)) throw error;
    const line = /request on line (\d+)/.exec(error.description)?.[1];
    const query = line && lines[Number(line) - 1];
    throw query
      ? pointsAtNothing(query.origin)
      : new SnippetError(1, error.description);
  }
}

/** Compiles a block of the site with `twoslash`. */
export function compileBlock(
  lines: readonly PreparedLine[],
): Answers & { readonly shown: Shown } {
  const source = sourceOf(lines);
  const originAt = (offset: number): number =>
    lines[source.slice(0, offset).split("\n").length - 1]?.origin ?? 1;
  const errors: Answers["errors"][number][] = [];
  const answers: string[] = [];

  const result = untruncated(() =>
    run(lines, {
      handbookOptions: { noStaticSemanticInfo: true },
      // Only here are nodes in written order, and hidden ones still present.
      filterNode(node) {
        if (node.type === "query") answers.push(node.text);
        if (node.type === "error") {
          const line = originAt(node.start);
          errors.push({ line, code: Number(node.code), message: node.text });
        }
        return true;
      },
    }),
  );
  const flag = result.meta.flagNotations.find(({ type }) => type === "unknown");
  if (flag) {
    throw new SnippetError(originAt(flag.start), `Unknown flag @${flag.name}.`);
  }
  const queries = lines.filter(({ stated }) => stated !== undefined);
  return {
    errors,
    results: new Map(
      queries.map(({ origin }, index) => [origin, answers[index] ?? ""]),
    ),
    shown: {
      code: result.code.trimEnd(),
      errors: result.errors,
      queries: result.queries,
    },
  };
}

/** The hover of each name that is shown. Cheap straight after `compileBlock`. */
export function hoversOf(lines: readonly PreparedLine[]): NodeHover[] {
  return run(lines, {}).hovers;
}
