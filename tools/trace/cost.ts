import type ts from "typescript";
import { printType } from "../compiler/print.js";
import { Ledger, mergedBills } from "./ledger.js";
import { typeAt } from "./root.js";
import { Session } from "./session.js";
import type { Cost } from "./step.js";

function profile(
  program: ts.Program,
  fallback: ts.Node,
  work: (session: Session) => void,
): Omit<Cost, "method"> {
  const ledger = new Ledger(fallback);
  const session = new Session(program, Infinity, ledger);
  const before = session.checker.getInstantiationCount();
  work(session);
  const instantiations = session.checker.getInstantiationCount() - before;
  return { instantiations, bills: ledger.bills() };
}

/** Printing is counted, because the compiler puts off an object's members until then. */
export function costOf(program: ts.Program, node: ts.Node): Cost {
  return {
    ...profile(program, node, (session) => {
      session.internals.at(node, () => {
        const type = typeAt(session, node);
        if (type) printType(session.checker, type);
      });
    }),
    method:
      "Counted by TypeScript 6.0 on a fresh checker, which works out this type and prints it in full, and does nothing else.",
  };
}

const ofFiles =
  "Counted by TypeScript 6.0 on a fresh checker, which checks this code and does nothing else.";

/** The cost of several projects together. */
export function sumOf(costs: readonly Cost[]): Cost {
  return {
    instantiations: costs.reduce((sum, cost) => sum + cost.instantiations, 0),
    bills: mergedBills(costs.flatMap(({ bills }) => bills)),
    method: ofFiles,
  };
}

/** What it costs to check `files`, which may be one file or all of a project. */
export function costOfFiles(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  onFile?: (file: ts.SourceFile, index: number) => void,
): Cost {
  const last = files.at(-1);
  if (!last) return sumOf([]);
  return {
    ...profile(program, last, (session) => {
      for (const [index, file] of files.entries()) {
        onFile?.(file, index);
        session.check(file);
      }
    }),
    method: ofFiles,
  };
}
