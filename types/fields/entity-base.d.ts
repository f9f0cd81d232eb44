import type { Builder } from "../internal/builder.js";
import type { Refusal, Strictest } from "../internal/refusal.js";
import type { IdKind } from "./columns.js";

type OwnerVerdict<Field> = Field extends Builder<{ kind: IdKind }> | undefined
  ? "ok"
  : "ownedBy must name a belongsTo field";

/** What `EntityDefinition` and `AppEntity` have in common. */
export interface EntityBase<Name, Fields, State> extends Builder<State> {
  readonly name: Name;
  /** Names the `belongsTo` field whose user has the role `owner`. */
  ownedBy<Relation extends keyof Fields>(
    relation: Relation & Refusal<Strictest<OwnerVerdict<Fields[Relation]>>>,
  ): this;
  /** Groups the entity with others. Its name and records stay the same. */
  namespace(name: string): this;
}

export {};
