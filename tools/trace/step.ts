/** What a trace is made of. All of it is plain data, which a worker can post. */

/** Where a trace starts, in one file. */
export type Target =
  /** A name that the file declares or imports. */
  | { readonly name: string }
  /** Whatever a `^?` under this offset points at. */
  | { readonly position: number }
  /** The smallest type or expression that covers these offsets. */
  | { readonly from: number; readonly to: number }
  /** The assignment or call whose error starts at this offset, or else that holds it. */
  | { readonly error: number };

/**
 * The index of each child on the way down from the root, whose own path is
 * empty. The same code gives the same paths, whatever has been opened.
 */
export type Path = readonly number[];

/** The types that people ask the origin of. */
export type Extreme = "never" | "any" | "unknown";

/** A type, as the compiler prints it. */
export interface Value {
  readonly text: string;
  /** Present if `text` is cut short. `Tracer.unfold` turns it into the whole. */
  readonly fold?: number;
  readonly is?: Extreme;
}

/** A type parameter, an `infer` or an operand, with what it stands for. */
export interface Binding {
  readonly name: string;
  readonly value: Value;
  /** Present if the code does not give the value. `nothing` gives `unknown`. */
  readonly by?: "inference" | "default" | "constraint" | "nothing";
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
  /** A value that does not fit its place. Its children are the two sides. */
  | "mismatch"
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
  | "row"
  /** What the compiler refused in the parent's code. */
  | "error";

/** The test of a conditional. */
export interface Test {
  readonly left: Value;
  readonly right: Value;
  /** `any` takes both branches. A test that is deferred takes neither. */
  readonly branch: "true" | "false" | "both" | "neither";
  /** What each `infer` caught, if the true branch is taken. */
  readonly infers: readonly Binding[];
  /** Why the test failed, with the compiler's own error last. */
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

/** A line of a file, counted from 1. */
export type Line = Pick<Source, "file" | "line">;

/** The rule behind a step that is right, and still surprises. */
export interface Rule {
  readonly sentence: string;
  /** Its entry in Concepts, from the site's root. */
  readonly link: string;
}

/** A type that one place of a call offered for a type parameter. */
export interface Candidate {
  readonly value: Value;
  /** Such as "argument 2" or "the return position". */
  readonly from: string;
  /** `outranked` was dropped for a surer kind. `late` came after the parameter was fixed. */
  readonly outcome: "won" | "joined" | "lost" | "outranked" | "late";
  /** Set if it comes from the parameter of a function. */
  readonly inParameter?: true;
}

/** How a call came by one of its type arguments. */
export interface Inference extends Binding {
  readonly explanation: string;
  readonly candidates: readonly Candidate[];
  /** The argument that needed it before all the candidates were in. */
  readonly fixedBy?: string;
}

/** One part of a value that does not fit. */
export interface Misfit extends Line {
  /** Such as `db.port`. It is empty for the whole value. */
  readonly path: string;
  /** Such as "expected number, got string". */
  readonly problem: string;
  readonly rule?: Rule;
}

/** One signature of a function, and what the compiler made of it for a call. */
export interface Overload extends Line {
  readonly signature: string;
  readonly outcome: "chosen" | "refused" | "not tried";
  /** Why it was refused. This and what follows are only of one that was. */
  readonly reason?: string;
  readonly misfits: readonly Misfit[];
  readonly inferences: readonly Inference[];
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
  /** Of a call that succeeds, for the type arguments that it does not write. */
  readonly inferences?: readonly Inference[];
  /** Of a call that has several signatures, or that fails. */
  readonly overloads?: readonly Overload[];
  /** Of a mismatch. */
  readonly misfits?: readonly Misfit[];
  readonly rules?: readonly Rule[];
  /** A `never` or an `any` inside the value, which has an origin too. */
  readonly holds?: Extreme;
  /** Set on a step in a library whose parent is not: the library's name. */
  readonly library?: string;
  /** Set on an object of which one property is read, and is a step of its own. */
  readonly aside?: true;
  readonly childCount: number;
}

/** The step that first made a `never`, an `any` or an `unknown`. */
export interface Origin {
  readonly is: Extreme;
  /** Where it is in the value that was asked about, if it is only a part. */
  readonly at?: string;
  readonly path: Path;
  /** False if the trail was lost, at a step that only passed the value on. */
  readonly isCause: boolean;
  readonly explanation: string;
  /** If the origin is a false branch, why its test failed. */
  readonly reason: readonly string[];
  readonly rules: readonly Rule[];
  /** If the origin is in a library, the last of the user's code on the way there. */
  readonly entry?: Pick<Step, "path" | "label" | "source">;
  /** The exact code, which may be one operand of the step at `path`. */
  readonly source: Source;
}

/** One part of the answer that a trace opens with, and the step that shows it. */
export interface Finding extends Line {
  readonly path: Path;
  /** Code stands between backticks. */
  readonly text: string;
  /** Lines of plain text, such as the parts that do not fit. */
  readonly details?: readonly string[];
  /** Set if the text is a rule. */
  readonly link?: Rule["link"];
}

/** The instantiations of the types that are written in one declaration. */
export interface Bill extends Line {
  readonly name: string;
  readonly instantiations: number;
  /** The lines that were being checked at the time, dearest first. */
  readonly uses: readonly (Line & { readonly instantiations: number })[];
}

export interface Cost {
  readonly instantiations: number;
  /** Dearest first. They sum to `instantiations`. */
  readonly bills: readonly Bill[];
  /** How they were counted, in a sentence. */
  readonly method: string;
}
