import type ts from "typescript";
import type { ConditionalRoot, Mapper, Signature } from "./internals.js";

/** Which limit a TS2589 stands for. */
export type Exhausted = "rounds" | "depth" | "count";

/** The compiler's own record of one type parameter that it infers. */
export interface InferenceInfo {
  readonly typeParameter: ts.Type;
  readonly candidates?: readonly ts.Type[];
  readonly contraCandidates?: readonly ts.Type[];
  /** That of the candidates that are kept. A lower number outranks a higher. */
  readonly priority?: number;
  readonly isFixed: boolean;
  readonly inferredType?: ts.Type;
}

/** All the type parameters of one call or test. The array itself identifies it. */
export type Inferences = readonly InferenceInfo[];

/** Where a call's candidates are being read from. A number is an argument's index. */
export type Position = number | "rest" | "this" | "return";

/** A value that the compiler found not to fit its place. */
export interface Refusal {
  readonly source: ts.Type;
  readonly target: ts.Type;
  /** The value's code. */
  readonly node: ts.Node;
}

/** Is told how the compiler infers the type arguments of calls. */
export interface InferenceObserver {
  reading(all: Inferences, position: Position, pattern: ts.Type): void;
  offered(
    all: Inferences,
    one: InferenceInfo,
    type: ts.Type,
    priority: number,
    isContravariant: boolean,
  ): void;
  fixed(all: Inferences, one: InferenceInfo, by: ts.Node | undefined): void;
  /** Of two kinds of candidate, the compiler goes by these. */
  preferred(all: Inferences, one: InferenceInfo, covariant: boolean): void;
  /** What the candidates or the default give, before the constraint is checked. */
  picked(all: Inferences, one: InferenceInfo, type: ts.Type | undefined): void;
  fellBack(all: Inferences, one: InferenceInfo, constraint: ts.Type): void;
}

/** Is told how the compiler chooses a signature for one call. */
export interface ResolutionObserver {
  trying(signature: Signature, bySubtype: boolean, hasArity: boolean): void;
  brokeConstraint(): void;
  ended(result: Signature | undefined): void;
}

export interface CallObserver {
  readonly inference: InferenceObserver;
  resolving(
    call: ts.Node,
    signatures: readonly Signature[],
    given: readonly ts.Node[],
  ): ResolutionObserver;
  inferring(call: ts.Node, all: Inferences): void;
  refused(
    call: ts.Node,
    signature: Signature,
    position: Position,
    refusal: Refusal,
  ): void;
}

/** Is told what the checker does, as it does it. */
export interface Observer {
  readonly calls: CallObserver;
  instantiating(type: ts.Type, mapper: Mapper, depth: number): void;
  /** The count of instantiations is about to rise by one. */
  counting(type: ts.Type, depth: number, checked: ts.Node | undefined): void;
  testing(
    root: ConditionalRoot,
    mapper: Mapper | undefined,
    depth: number,
    tailCalls: number,
  ): void;
  /** The test that has this mapper is about to fill in its infers. */
  matching(mapper: Mapper | undefined, all: Inferences): void;
  /** Of a function's signatures, `read` is the one that is matched with `pattern`. */
  matchingSignature(
    all: Inferences,
    read: Signature,
    pattern: Signature,
    unread: number,
  ): void;
  /** Returns `true` to stop the evaluation of this conditional. */
  decided(
    root: ConditionalRoot,
    mapper: Mapper | undefined,
    passed: boolean,
    left: ts.Type,
    right: ts.Type,
    withInfers: Mapper | undefined,
  ): boolean;
  gaveUp(exhausted: Exhausted, node: ts.Node | undefined): void;
  /** The type of each value, or the result of each signature, needs the next, and the last the first. */
  circled(circle: readonly (ts.Symbol | Signature)[]): void;
  /** An error is about to be reported on `place`, for a value that is no argument. */
  refused(place: ts.Node, refusal: Refusal): void;
}
