import type ts from "typescript";
import { printType } from "../compiler/print.js";
import { rootPlace } from "./root.js";
import { Session } from "./session.js";
import type { Cost } from "./step.js";

const method =
  "Counted by TypeScript 6.0 on a fresh checker, which works out this type and prints it in full, and does nothing else.";

/** Printing is counted, because the compiler puts off an object's members until then. */
export function costOf(program: ts.Program, node: ts.Node): Cost {
  const session = new Session(program, Infinity);
  const { checker, internals } = session;
  const before = checker.getInstantiationCount();
  internals.at(node, () => {
    const type = rootPlace(session, node)?.evaluate();
    if (type) printType(checker, type);
  });
  return { instantiations: checker.getInstantiationCount() - before, method };
}
