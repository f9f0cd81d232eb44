import ts from "typescript";
import type { Signature } from "../internals.js";
import type {
  CallObserver,
  Inferences,
  Position,
  Refusal,
  ResolutionObserver,
} from "../observer.js";
import { InferenceLog } from "./inference-log.js";

export interface RefusedArgument extends Refusal {
  readonly position: Position;
  /** With its type arguments filled in. */
  readonly signature: Signature;
}

/** One signature, as the compiler tried it for one call. */
export interface Attempt {
  readonly signature: Signature;
  /** Whether it takes as many arguments and type arguments as the call has. */
  readonly hasArity: boolean;
  inferences?: Inferences;
  brokeConstraint?: true;
  refusal?: RefusedArgument;
}

/** How the compiler chose a signature for one call. */
export class Resolution implements ResolutionObserver {
  /** Overloads are tried by subtype, then by assignability. This is the last pass. */
  attempts: Attempt[] = [];
  bySubtype = false;
  hasEnded = false;
  result: Signature | undefined;
  /** What a call that failed infers, so that the compiler can go on. */
  recovery: Inferences | undefined;

  constructor(
    readonly call: ts.Node,
    readonly signatures: readonly Signature[],
    readonly given: readonly ts.Node[],
  ) {}

  get chosen(): Attempt | undefined {
    return this.result && this.attempts.at(-1);
  }

  trying(signature: Signature, bySubtype: boolean, hasArity: boolean): void {
    // To word its error, the compiler goes on to try the implementation.
    if (this.hasEnded) return;
    if (bySubtype !== this.bySubtype) this.attempts = [];
    this.bySubtype = bySubtype;
    this.attempts.push({ signature, hasArity });
  }

  brokeConstraint(): void {
    const attempt = this.attempts.at(-1);
    if (attempt && !this.hasEnded) attempt.brokeConstraint = true;
  }

  inferring(all: Inferences): void {
    const attempt = this.attempts.at(-1);
    if (this.hasEnded) this.recovery ??= all;
    else if (attempt) attempt.inferences = all;
  }

  refused(refusal: RefusedArgument): void {
    // A failed call is checked again for its error, with no callback left out.
    const attempt = this.hasEnded
      ? this.attempts.find(
          (each) => each.refusal?.signature === refusal.signature,
        )
      : this.attempts.at(-1);
    if (attempt) attempt.refusal = refusal;
  }

  ended(result: Signature | undefined): void {
    this.hasEnded = true;
    this.result = result;
  }
}

/** Records each call that a checker resolves. It does so only once, and then caches. */
export class CallLog implements CallObserver {
  readonly inference = new InferenceLog();
  /** A call in a loop, or one whose type depends on itself, is resolved again. */
  private readonly resolutions = new Map<ts.Node, Resolution[]>();

  resolving(
    call: ts.Node,
    signatures: readonly Signature[],
    given: readonly ts.Node[],
  ): Resolution {
    const resolution = new Resolution(call, [...signatures], given);
    const earlier = this.resolutions.get(call) ?? [];
    this.resolutions.set(call, [...earlier, resolution]);
    return resolution;
  }

  inferring(call: ts.Node, all: Inferences): void {
    this.inference.watch(all);
    this.current(call)?.inferring(all);
  }

  refused(
    call: ts.Node,
    signature: Signature,
    position: Position,
    refusal: Refusal,
  ): void {
    // The compiler makes up a node for each element of a spread, which has no text.
    const isMadeUp = refusal.node.kind === ts.SyntaxKind.SyntheticExpression;
    const node = isMadeUp ? refusal.node.parent : refusal.node;
    this.current(call)?.refused({ ...refusal, node, position, signature });
  }

  /** The resolution that gave `call` its signature. */
  resolutionOf(call: ts.Node, signature?: Signature): Resolution | undefined {
    const all = this.resolutions.get(call) ?? [];
    return all.findLast(({ result }) => result === signature) ?? all.at(-1);
  }

  /** A JSX element and a decorator are resolved as calls too, but have no such step. */
  failures(): Resolution[] {
    return [...this.resolutions.keys()]
      .filter(
        (call) =>
          ts.isCallOrNewExpression(call) || ts.isTaggedTemplateExpression(call),
      )
      .flatMap((call) => this.resolutions.get(call)?.at(-1) ?? [])
      .filter(({ result }) => !result);
  }

  private current(call: ts.Node): Resolution | undefined {
    const all = this.resolutions.get(call);
    return all?.findLast(({ hasEnded }) => !hasEnded) ?? all?.at(-1);
  }
}
