import type ts from "typescript";
import type { Session } from "./session.js";
import type { Kind, Path, Role, Step } from "./step.js";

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
>;

/** How a site gets its value. Each file of `steps/` makes one family of these. */
export interface Shape {
  readonly kind: Kind;
  /** Every part, in order. One that is not worth a step of its own is hidden. */
  readonly parts?: () => readonly Site[];
  /** The part that is evaluated last, and whose value is the site's. */
  readonly tail?: Site;
  /** Where a `never` or an `any` here may have come from. By default, the parts. */
  readonly feeders?: () => readonly Site[];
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

  get shape(): Shape {
    return (this.#shape ??= this.work(() => this.place.open(this)));
  }

  get parts(): readonly Site[] {
    return (this.#parts ??= this.work(() => this.shape.parts?.() ?? []));
  }

  get children(): readonly Site[] {
    return (this.#children ??= this.parts.filter(
      ({ place }) => !place.hidden?.(),
    ));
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
