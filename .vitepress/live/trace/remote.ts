import type { Remote } from "comlink";
import type {
  Cost,
  Finding,
  Origin,
  Path,
  Step,
} from "../../../tools/trace/step.js";
import { askCompiler } from "../editor/compiler.js";
import { maxSeconds } from "../limits.js";
import type { Service, Subject } from "../worker/service.js";
import type { Steps } from "./outline.js";

/** One trace, as the worker holds it. */
export interface RemoteTrace extends Steps {
  answer(): Promise<Finding[]>;
  origin(path: Path): Promise<Origin | undefined>;
  unfolded(path: Path): Promise<Step | undefined>;
  cost(): Promise<Cost | undefined>;
  fileCost(): Promise<Cost>;
}

const ifStopped = `Stopped after ${maxSeconds} seconds: this part of the trace takes too long to evaluate. Your text is untouched.`;

/** Each question names its subject, so the trace outlives a worker that is stopped. */
export function remoteTrace(
  subject: Subject,
  signal: AbortSignal,
): RemoteTrace {
  const put = <Answer>(
    ask: (service: Remote<Service>) => Promise<Answer>,
  ): Promise<Answer> =>
    askCompiler({ text: subject.code, ifStopped, signal, ask });
  return {
    step: (path) => put((service) => service.traceStep(subject, path)),
    children: (path, from, count) =>
      put((service) => service.traceChildren(subject, path, from, count)),
    answer: () => put((service) => service.traceAnswer(subject)),
    origin: (path) => put((service) => service.traceOrigin(subject, path)),
    unfolded: (path) => put((service) => service.traceUnfolded(subject, path)),
    cost: () => put((service) => service.traceCost(subject)),
    fileCost: () => put((service) => service.fileCost(subject)),
  };
}
