import type ts from "typescript";
import type {
  InferenceInfo,
  InferenceObserver,
  Inferences,
  Position,
} from "../observer.js";

/** A place in a call, and the type that the signature has there. */
export interface Reading {
  readonly position: Position;
  readonly pattern: ts.Type;
}

export interface Offer extends Reading {
  readonly type: ts.Type;
  readonly priority: number;
  readonly isContravariant: boolean;
  /** Whether the type parameter was already fixed. */
  readonly isLate: boolean;
}

/** All that happened to one type parameter in one call. */
export interface History {
  readonly offers: Offer[];
  fixed?: { readonly position: Position; readonly by: ts.Node | undefined };
  isCovariant?: boolean;
  picked?: ts.Type | undefined;
  /** Set if nothing was picked, or if that broke this constraint. */
  constraint?: ts.Type | undefined;
}

interface Entry {
  reading?: Reading;
  readonly histories: Map<ts.Type, History>;
}

/** Records inference for calls. That of `infer`, and the compiler's drafts, pass by. */
export class InferenceLog implements InferenceObserver {
  private readonly entries = new WeakMap<Inferences, Entry>();

  watch(all: Inferences): void {
    if (!this.entries.has(all)) this.entries.set(all, { histories: new Map() });
  }

  historyOf(all: Inferences, { typeParameter }: InferenceInfo): History {
    const histories = this.entries.get(all)?.histories;
    const history = histories?.get(typeParameter) ?? { offers: [] };
    histories?.set(typeParameter, history);
    return history;
  }

  reading(all: Inferences, position: Position, pattern: ts.Type): void {
    const entry = this.entries.get(all);
    if (entry) entry.reading = { position, pattern };
  }

  offered(
    all: Inferences,
    one: InferenceInfo,
    type: ts.Type,
    priority: number,
    isContravariant: boolean,
  ): void {
    const reading = this.entries.get(all)?.reading;
    if (!reading) return;
    const { offers } = this.historyOf(all, one);
    // A call with a callback has its arguments read twice.
    const isRepeat = offers.some(
      (offer) =>
        offer.type === type &&
        offer.position === reading.position &&
        offer.isContravariant === isContravariant &&
        offer.priority <= priority,
    );
    if (isRepeat) return;
    const isLate = one.isFixed;
    offers.push({ ...reading, type, priority, isContravariant, isLate });
  }

  fixed(all: Inferences, one: InferenceInfo, by: ts.Node | undefined): void {
    const position = this.entries.get(all)?.reading?.position;
    if (position !== undefined)
      this.historyOf(all, one).fixed = { position, by };
  }

  preferred(all: Inferences, one: InferenceInfo, covariant: boolean): void {
    this.historyOf(all, one).isCovariant = covariant;
  }

  picked(all: Inferences, one: InferenceInfo, type: ts.Type | undefined): void {
    const history = this.historyOf(all, one);
    history.picked = type;
    history.constraint = undefined;
  }

  fellBack(all: Inferences, one: InferenceInfo, constraint: ts.Type): void {
    this.historyOf(all, one).constraint = constraint;
  }
}
