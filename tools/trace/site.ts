import type ts from "typescript";
import type { Refusal } from "./observer.js";
import type { Route } from "./origin/route.js";
import type { Session } from "./session.js";
import type { Kind, Path, Role, Rule, Step } from "./step.js";

/** The fields of a step that depend on its kind. */
export type Facts = Pick<
  Step,
  | "explanation"
  | "notable"
  | "arguments"
  | "operands"
  | "test"
  | "key"
  | "columns"
  | "deferredOn"
  | "inferences"
  | "overloads"
  | "misfits"
>;

/** A site that has another's value somewhere inside its own. */
export interface Holder {
  readonly site: Site;
  /** Where the value is due to be. If it is not there, it is searched for. */
  readonly at?: () => readonly Route[];
}

/** How a site gets its value. Each file of `steps/` makes one family of these. */
export interface Shape {
  readonly kind: Kind;
  /** Every part, in order. One that is not worth a step of its own is hidden. */
  readonly parts?: () => readonly Site[];
  /** The part that is evaluated last, and whose value is the site's. */
  readonly tail?: Site;
  /** Of a step that reads one property: the part that defines it. */
  readonly read?: () => Site | undefined;
  /** Set on a mismatch, and on a call that fails. */
  readonly isFault?: boolean;
  /** Where the value may have come from. By default, the parts. */
  readonly feeders?: () => readonly (Site | Holder)[];
  /** The parts that make one member of the value, by its key in a `Route`. */
  readonly member?: (key: string) => readonly Site[];
  /** Why the value is as it is, if no feeder has a say in that. */
  readonly cause?: () => string | undefined;
  /** The two sides of a test that failed. */
  readonly failure?: () => Refusal | undefined;
  readonly rules?: () => readonly Rule[];
  /** The first and last node of the active code, if that is not the site's node. */
  readonly active?: readonly [ts.Node, ts.Node];
  readonly facts: () => Facts;
}

export interface Place {
  readonly role: Role;
  readonly node: ts.Node;
  readonly caption?: string | (() => string);
  readonly label?: () => string;
  readonly hidden?: () => boolean;
  /**
   * Whether release 0.1.0 lacked this step. Links name a step by its position, so
   * such a step comes after the others, and never makes its parent one of them.
   */
  readonly added?: () => boolean;
  /** Whether a sibling has all that the parent takes from this step. */
  readonly aside?: () => boolean;
  readonly evaluate: () => ts.Type;
  readonly open: (site: Site) => Shape;
}

/** A step as the engine holds it. Nothing is worked out until it is asked for. */
export class Site {
  #type: ts.Type | undefined;
  #shape: Shape | undefined;
  #parts: readonly Site[] | undefined;
  #children: readonly Site[] | undefined;

  constructor(
    readonly session: Session,
    public parent: Site | undefined,
    readonly place: Place,
  ) {}

  get type(): ts.Type {
    return (this.#type ??= this.work(this.place.evaluate));
  }

  /** Gives the site a value that is known, in place of evaluating it. */
  assume(type: ts.Type): void {
    this.#type ??= type;
  }

  get shape(): Shape {
    return (this.#shape ??= this.work(() => this.place.open(this)));
  }

  get parts(): readonly Site[] {
    return (this.#parts ??= this.work(() => this.shape.parts?.() ?? []));
  }

  get children(): readonly Site[] {
    const rank = ({ place }: Site): number => (place.added?.() ? 1 : 0);
    return (this.#children ??= this.parts
      .filter(({ place }) => !place.hidden?.())
      .sort((one, other) => rank(one) - rank(other)));
  }

  /** Whether the code is the user's, and not a library's. */
  get isOwn(): boolean {
    return this.session.libraries.of(this.place.node) === undefined;
  }

  /** This site's ancestors, nearest first. */
  *ancestors(): Generator<Site> {
    for (let site = this.parent; site; site = site.parent) yield site;
  }

  /** A hidden site has the path of the nearest step above it. */
  get path(): Path {
    const line = [this, ...this.ancestors()].reverse();
    const indices = line
      .slice(1)
      .map((site, depth) => line[depth]?.children.indexOf(site) ?? -1);
    const end = indices.indexOf(-1);
    return end < 0 ? indices : indices.slice(0, end);
  }

  part(place: Place): Site {
    return new Site(this.session, this, place);
  }

  /** Calls the compiler on behalf of this site, which is then blamed for a TS2589. */
  work<Result>(task: () => Result): Result {
    const { internals, runaways } = this.session;
    return runaways.blaming(this, () => internals.at(this.place.node, task));
  }
}
