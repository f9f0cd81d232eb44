import type { Builder, DefaultValue } from "../internal/builder.js";
import type { AppTypes } from "./app-types.js";
import type { FieldPolicy } from "./field-policy.js";

/** A function is kept as a word: no type can tell what it will answer. */
type PolicyName<Policy> = Policy extends string ? Policy : "function";

/** The modifiers of every field that holds a value. */
interface Modifiers<
  Kind extends FieldKind,
  Value,
  Flags,
  Read,
  Write,
  App extends AppTypes,
> {
  /** Adds `null`, and lets a new record leave the field out. */
  optional(): Field<Kind, Value | null, Flags | "optional", Read, Write, App>;
  /** Fills the field in when a new record leaves it out. */
  default(
    value: DefaultValue<Value> | (() => Value),
  ): Field<Kind, Value, Flags | "default", Read, Write, App>;
  /** The field is written and stored, but never read or searched. */
  omit(): Field<Kind, Value, Flags | "omit", Read, Write, App>;
  unique(): this;
  encrypted(): this;
  /** Sets who may read the field. The last call wins. */
  readable<Policy extends FieldPolicy<App>>(
    policy: Policy,
  ): Field<Kind, Value, Flags, PolicyName<Policy>, Write, App>;
  /** Sets who may write the field. The last call wins. */
  writable<Policy extends FieldPolicy<App>>(
    policy: Policy,
  ): Field<Kind, Value, Flags, Read, PolicyName<Policy>, App>;
  /** Short for `writable("none")`. */
  readOnly(): Field<Kind, Value, Flags, Read, "none", App>;
  /** Short for `readable("admin").writable("admin")`. */
  adminOnly(): Field<Kind, Value, Flags, "admin", "admin", App>;
  /** Short for `writable("owner")`. */
  ownerWritable(): Field<Kind, Value, Flags, Read, "owner", App>;
}

/** What text alone has. A check's `message` is for a value that fails it. */
interface TextModifiers<
  Value,
  Flags,
  Read,
  Write,
  App extends AppTypes,
> extends Modifiers<"text", Value, Flags, Read, Write, App> {
  trim(): this;
  lower(): this;
  upper(): this;
  min(length: number, message?: string): this;
  max(length: number, message?: string): this;
  regex(pattern: RegExp, message?: string): this;
  url(message?: string): this;
  email(message?: string): this;
  /** Stores a hash. Add `omit()` to keep the hash from being read. */
  password(): this;
  /** Makes the field fit for text search. */
  searchable(): Field<"text", Value, Flags | "searchable", Read, Write, App>;
  /** Makes the field fit for vector search, by the provider that is named. */
  embedding(options?: {
    readonly provider?: string | undefined;
  }): Field<"text", Value, Flags | "embedding", Read, Write, App>;
  /** Marks the field as context for a language model, with a note on its use. */
  instruction(note?: string): this;
}

/** What numbers alone have. */
interface NumberModifiers<
  Value,
  Flags,
  Read,
  Write,
  App extends AppTypes,
> extends Modifiers<"number", Value, Flags, Read, Write, App> {
  gt(bound: number, message?: string): this;
  gte(bound: number, message?: string): this;
}

type FieldKind = keyof ModifiersByKind<never, never, never, never, never>;

/** A lookup table, so that a field keeps its kind's methods after any call. */
interface ModifiersByKind<Value, Flags, Read, Write, App extends AppTypes> {
  text: TextModifiers<Value, Flags, Read, Write, App>;
  number: NumberModifiers<Value, Flags, Read, Write, App>;
  other: Modifiers<"other", Value, Flags, Read, Write, App>;
  belongsTo: Modifiers<"belongsTo", Value, Flags, Read, Write, App>;
  foreignKey: Modifiers<"foreignKey", Value, Flags, Read, Write, App>;
}

/** `in out` keeps an annotation from adding a flag, or forgetting one. */
interface FieldState<Kind, Value, in out Flags, Read, Write> {
  kind: Kind;
  value: Value;
  flags: Flags;
  read: Read;
  write: Write;
}

/**
 * One field of an entity, with all that its chain of modifiers has said.
 *
 * @typeParam Kind - `text`, `number`, `belongsTo`, `foreignKey` or `other`. It
 * picks the modifiers. A `foreignKey` is a `belongsTo` under `keepId`.
 * @typeParam Value - The field's type, with `null` once it is optional.
 * @typeParam Flags - Those of `optional`, `default`, `omit`, `searchable` and
 * `embedding` that have been called, as a union.
 * @typeParam Read - Who may read it: a role, `none` or `function`.
 * @typeParam Write - Who may write it, in the same terms.
 * @typeParam App - The application's types, as in `FieldBuilders`.
 *
 * @example
 * ```ts
 * import type { FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 *
 * const bio = f.text.optional().trim().ownerWritable();
 * //    ^? const bio: Field<"text", string | null, "optional", "everyone", "owner", {}>
 * ```
 */
export type Field<
  Kind extends FieldKind,
  Value,
  Flags = never,
  Read = "everyone",
  Write = "everyone",
  App extends AppTypes = {},
> = Builder<FieldState<Kind, Value, Flags, Read, Write>> &
  ModifiersByKind<Value, Flags, Read, Write, App>[Kind];

export {};
