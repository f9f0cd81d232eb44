/**
 * What a chain of calls has said so far. A type parameter that only appears in
 * the chain's own return types changes no comparison, so the facts are pinned
 * to a property, where constraints can check them and readers can find them.
 */
export interface Builder<State> {
  /** Exists only as a type. An implementation need not set it. */
  readonly "~state": State;
}

/** The state of a builder, or of each builder in a union. */
export type StateOf<Chain> = Chain extends Builder<infer State> ? State : never;

/**
 * What `.default()` takes: the value, or for an array its readonly form. The
 * lookup hides it from inference, which would take both forms for `Value` when
 * a builder comes from another copy of this type.
 */
export type DefaultValue<Value> = {
  list: Value | Readonly<Extract<Value, unknown[]>>;
  other: Value;
}[Value extends unknown[] ? "list" : "other"];
