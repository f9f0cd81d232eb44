import ts from "typescript";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { printType } from "../../tools/compiler/print.js";
import { nodesOf } from "../../tools/compiler/syntax.js";
import type { Sources } from "../../tools/compiler/workspace.js";
import { Session } from "../../tools/trace/session.js";
import { Site } from "../../tools/trace/site.js";
import { lineOf } from "../../tools/trace/source.js";
import type { Line } from "../../tools/trace/step.js";
import type { Call } from "../../tools/trace/steps/call-inputs.js";
import { valuePlace } from "../../tools/trace/steps/value.js";
import { compileForTracing } from "./support.js";

export interface CallProof {
  readonly faults: string[];
  calls: number;
  /** The calls that no signature accepts. */
  failures: number;
  /** How many inferred type arguments, and how many choices of an overload, were compared. */
  inferences: number;
  choices: number;
}

function callsIn(file: ts.SourceFile): Call[] {
  return nodesOf(file).filter(
    (node) =>
      ts.isCallExpression(node) ||
      ts.isNewExpression(node) ||
      ts.isTaggedTemplateExpression(node),
  );
}

const placeOf = ({ file, line }: Line): string => `${file}:${line}`;

/** Holds what the tracer reports of each call in `sources` to an unmodified compiler. */
export function proveCalls(
  sources: Sources,
  options: ts.CompilerOptions,
): CallProof {
  const plain = compileOnDisk(sources, options);
  const traced = compileForTracing(sources, options);
  const checker = plain.program.getTypeChecker();
  const session = new Session(traced.program, Infinity);
  const proof: CallProof = {
    faults: [],
    calls: 0,
    failures: 0,
    inferences: 0,
    choices: 0,
  };
  const names = Object.keys(sources);
  // Both check everything first, so that they meet the members of unions in one order.
  for (const name of names) {
    plain.program.getSemanticDiagnostics(plain.fileOf(name));
    session.check(traced.fileOf(name));
  }

  function compare(call: Call, twin: Call): void {
    const site = new Site(
      session,
      undefined,
      valuePlace(session, "root", twin),
    );
    const facts = site.work(() => site.shape.facts());
    const signature = checker.getResolvedSignature(call);
    const expectSame = (what: string, shown: unknown, truth: unknown): void => {
      const [one, other] = [shown, truth].map((each) => JSON.stringify(each));
      if (one === other) return;
      proof.faults.push(
        `${placeOf(lineOf(call))} has the ${what} ${String(other)}, but shows ${String(one)}`,
      );
    };
    const given =
      signature && checker.getTypeArgumentsForResolvedSignature(signature);
    const truth = (given ?? []).map((type) => printType(checker, type));
    const texts = facts.arguments?.map(({ value }) => value.text);
    expectSame("type arguments", texts, truth);
    if (!site.shape.isFault && !call.typeArguments) {
      const inferred = (facts.inferences ?? []).map(({ value }) => value.text);
      expectSame("inferences", inferred, truth);
      proof.inferences += inferred.length;
    }
    const chosen = facts.overloads?.find(({ outcome }) => outcome === "chosen");
    if (chosen) {
      const declaration = signature?.declaration ?? call;
      expectSame("overload", placeOf(chosen), placeOf(lineOf(declaration)));
      proof.choices++;
    }
    if (site.shape.isFault) proof.failures++;
    proof.calls++;
  }

  for (const name of names) {
    const twins = callsIn(traced.fileOf(name));
    callsIn(plain.fileOf(name)).forEach((call, index) => {
      compare(call, twins[index] ?? call);
    });
  }
  return proof;
}
