import type ts from "typescript";
import type { Internals, Mapper } from "./internals.js";
import type { Site } from "./site.js";

/**
 * What the type parameters stand for at one place of a trace.
 *
 * Given `type Outer<T> = Inner<T[]>`, the compiler first evaluates `Inner` with
 * `T[]`, and puts a type in for `T` only later. Doing both at once can give
 * another result. So a scope is a list of stages, applied in the same order.
 */
export class Scope {
  private readonly applied = new Map<ts.Type, ts.Type>();

  constructor(
    private readonly internals: Internals,
    readonly stages: readonly Mapper[] = [],
    /** The step that gave each parameter its value. */
    readonly givers: ReadonlyMap<ts.Type, Site> = new Map(),
  ) {}

  apply(type: ts.Type): ts.Type {
    const value =
      this.applied.get(type) ??
      this.stages.reduce(
        (result, stage) => this.internals.instantiateType(result, stage),
        type,
      );
    this.applied.set(type, value);
    return value;
  }

  typeOf(node: ts.TypeNode): ts.Type {
    return this.apply(this.internals.getTypeFromTypeNode(node));
  }

  withStages(stages: readonly Mapper[]): Scope {
    return new Scope(this.internals, stages, this.givers);
  }

  withGivers(givers: Iterable<readonly [ts.Type, Site]>): Scope {
    const all = new Map([...this.givers, ...givers]);
    return new Scope(this.internals, this.stages, all);
  }

  /** All stages as one mapper, for the parameters that `node` can see. */
  mapperAt(node: ts.Node, overrides?: ReadonlyMap<ts.Type, ts.Type>): Mapper {
    const outer = this.internals.getOuterTypeParameters(node, true) ?? [];
    return this.internals.createTypeMapper(
      outer,
      outer.map((each) => overrides?.get(each) ?? this.apply(each)),
    );
  }

  /** This scope in one stage, as the compiler has it for what it had deferred. */
  flattenedAt(node: ts.Node, overrides?: ReadonlyMap<ts.Type, ts.Type>): Scope {
    return this.withStages([this.mapperAt(node, overrides)]);
  }
}
