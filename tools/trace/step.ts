/** What a trace is made of. All of it is plain data, which a worker can post. */

/** Where a trace starts, in one file. */
export type Target =
  /** A name that the file declares or imports. */
  | { readonly name: string }
  /** Whatever a `^?` under this offset points at. */
  | { readonly position: number }
  /** The smallest type or expression that covers these offsets. */
  | { readonly from: number; readonly to: number };

/**
 * The index of each child on the way down from the root, whose own path is
 * empty. The same code gives the same paths, whatever has been opened.
 */
export type Path = readonly number[];

/** A type, as the compiler prints it. */
export interface Value {
  readonly text: string;
  /** Present if `text` is cut short. `Tracer.unfold` turns it into the whole. */
  readonly fold?: number;
  /** Present if the type is exactly one of the two that have an origin. */
  readonly is?: "never" | "any";
}

/** A type parameter, an `infer` or an operand, with what it stands for. */
export interface Binding {
  readonly name: string;
  readonly value: Value;
  /** Present if the code does not give the value. */
  readonly by?: "default" | "inference";
}

/** The definition that holds a step, and the step's own part of it. */
export interface Source {
  readonly file: string;
  /** The line of the file on which the active part starts, counted from 1. */
  readonly line: number;
  /** The whole definition. */
  readonly text: string;
  /** The active part, as offsets into `text`. */
  readonly from: number;
  readonly to: number;
}

export type Kind =
  | "alias"
  | "conditional"
  /** Its children are the members of a union. */
  | "distribution"
  | "mapped"
  /** One key of a mapped type. */
  | "key"
  /** Its children are its rounds, and nothing else. */
  | "loop"
  | "round"
  /** The tail call that starts a loop's next round. */
  | "next"
  /** An alias that is already open further up, with the same arguments. */
  | "repeat"
  /** Indexed access, `keyof`, a template, a tuple, `&`, `|` and the like. */
  | "operation"
  | "call"
  /** A variable, or an expression that is not a call. */
  | "value"
  | "parameter"
  | "leaf";

/** What a step is to its parent. */
export type Role =
  | "root"
  /** An argument, a side of a test, or any other input of the parent. */
  | "operand"
  /** The parent has this step's value: its body, or the branch that it took. */
  | "result"
  /** The parent is the union of the children that have this role. */
  | "member"
  /** A key of a mapped type, or a round of a loop. */
  | "row";

/** The test of a conditional. */
export interface Test {
  readonly left: Value;
  readonly right: Value;
  /** `any` takes both branches. A test that is deferred takes neither. */
  readonly branch: "true" | "false" | "both" | "neither";
  /** What each `infer` caught, if the true branch is taken. */
  readonly infers: readonly Binding[];
  /** Why the test failed, in the compiler's words. Each line explains the one before. */
  readonly reason: readonly string[];
}

/** What a mapped type did with one key. */
export interface Key {
  readonly from: Value;
  /** Its name in the result. Absent if the key was dropped. */
  readonly to?: Value;
  /** As they stand in the result. */
  readonly modifiers: readonly ("readonly" | "optional" | "rest")[];
}

/** The recursion on which the compiler gave up, with error TS2589. */
export interface Limit {
  readonly explanation: string;
  /** The aliases that repeat. The last leads back to the first. */
  readonly chain: readonly string[];
  /** The arguments of the chain's first alias, in its first rounds. */
  readonly rounds: readonly (readonly Binding[])[];
}

export interface Step {
  readonly path: Path;
  readonly kind: Kind;
  readonly role: Role;
  /** A few words to put before the label, such as `then` or `argument Text`. */
  readonly caption?: string;
  /** The step's code, on one line. */
  readonly label: string;
  readonly value: Value;
  /** What happened here, in plain sentences. Code stands between backticks. */
  readonly explanation: string;
  /** Set if the explanation tells more than the step's other fields do. */
  readonly notable?: true;
  readonly source: Source;
  /** Of an alias, a call, a round or a tail call. A round's are its row's cells. */
  readonly arguments?: readonly Binding[];
  /** Of an operation or a distribution, named by their code. */
  readonly operands?: readonly Binding[];
  readonly test?: Test;
  readonly key?: Key;
  /** Of a loop: the names of the alias's parameters. */
  readonly columns?: readonly string[];
  /** Set on a member of a distribution that gave `never`. */
  readonly vanished?: true;
  /** The type parameters that a type which is still generic waits for. */
  readonly deferredOn?: readonly string[];
  readonly limit?: Limit;
  readonly childCount: number;
}

/** The step that first made a `never` or an `any`. */
export interface Origin {
  readonly path: Path;
  readonly explanation: string;
  /** The exact code, which may be one operand of the step at `path`. */
  readonly source: Source;
}

/** The instantiations of the types that are written in one declaration. */
export interface Bill extends Pick<Source, "file" | "line"> {
  readonly name: string;
  readonly instantiations: number;
}

export interface Cost {
  readonly instantiations: number;
  /** Dearest first. They sum to `instantiations`. */
  readonly bills: readonly Bill[];
  /** How they were counted, in a sentence. */
  readonly method: string;
}
