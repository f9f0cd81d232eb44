import type ts from "typescript";
import type { Resolution } from "../calls/call-log.js";
import { refusalsOf } from "../calls/overloads.js";
import type { Session } from "../session.js";
import type { Place } from "../site.js";
import { argumentPlace, assignmentPlace } from "../steps/mismatch.js";
import { valuePlace } from "../steps/value.js";
import { isTraceable } from "./codes.js";

/** Code that the compiler refused: an assignment of any kind, or a call. */
interface Fault {
  /** The code in which its errors are reported. */
  readonly nodes: readonly ts.Node[];
  readonly place: () => Place;
}

function callFault(session: Session, resolution: Resolution): Fault {
  const { call, attempts } = resolution;
  return {
    nodes: [call],
    place() {
      const [only, ...others] = attempts.flatMap((attempt) =>
        refusalsOf(session, resolution, attempt),
      );
      // With type arguments, the call itself says how the wanted type came about.
      const isPlain = attempts.length === 1 && !attempts[0]?.inferences;
      return only && others.length === 0 && isPlain
        ? argumentPlace(only)
        : valuePlace(session, "error", call);
    },
  };
}

/** The innermost fault that holds the error. */
function faultOf(session: Session, error: ts.Diagnostic): Fault | undefined {
  const { file, start = 0, length = 0, code } = error;
  if (!isTraceable(code)) return undefined;
  // A call that is also a refused value comes first, as the error is inside it.
  const faults: Fault[] = [
    ...session.calls.failures().map((each) => callFault(session, each)),
    ...Array.from(session.refusals, ([node, refusal]) => ({
      nodes: [node, refusal.node],
      place: () => assignmentPlace(session, refusal),
    })),
  ];
  const holds = (node: ts.Node): boolean =>
    node.getSourceFile() === file &&
    node.getStart() <= start &&
    start + length <= node.end;
  const widthOf = ({ nodes }: Fault): number =>
    Math.min(...nodes.filter(holds).map((node) => node.getWidth()));
  return faults
    .filter(({ nodes }) => nodes.some(holds))
    .sort((one, other) => widthOf(one) - widthOf(other))[0];
}

/** The steps that explain these errors, each once. */
export function faultPlaces(
  session: Session,
  errors: readonly ts.Diagnostic[],
): Place[] {
  const faults = errors.flatMap((error) => faultOf(session, error) ?? []);
  const distinct = new Map(faults.map((fault) => [fault.nodes[0], fault]));
  return Array.from(distinct.values(), ({ place }) => place());
}
