import v8 from "node:v8";
import vm from "node:vm";
import { costOf } from "../../tools/trace/cost.js";
import { nodeOf } from "../../tools/trace/root.js";
import type { Cost, Target } from "../../tools/trace/step.js";
import { tracingCompiler as compiler } from "./compiler.js";
import type { LoadedFile } from "./project/load.js";

/** Below this, a checker is too small to be worth the time of a collection. */
const manyInstantiations = 100_000;

/** V8 would sooner grow the heap than collect a checker that is done with. */
function collectGarbage(): void {
  v8.setFlagsFromString("--expose-gc");
  (vm.runInNewContext("gc") as () => void)();
}

/** Counts a target's cost before it is traced, so that only one checker holds its type at a time. */
export function countAhead(
  { program, file }: LoadedFile,
  target: Target,
): Cost | undefined {
  if ("error" in target) return undefined;
  const node = nodeOf(program.getTypeChecker(), file, target);
  // Only the trace knows which value of a `return` is meant.
  if (!node || compiler.isReturnStatement(node)) return undefined;
  const cost = costOf(program, node);
  if (cost.instantiations > manyInstantiations) collectGarbage();
  return cost;
}
