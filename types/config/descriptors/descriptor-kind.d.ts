// A descriptor's kind says which raw text it accepts, and so which limits fit.

export interface TextKind<Pattern = RegExp | string> {
  readonly type?: "string" | "url" | "email" | "regex";
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: Pattern;
}

export interface NumberKind {
  readonly type: "number" | "port";
  readonly min?: number;
  readonly max?: number;
}

/** A `type` that names text or numbers holds the members to that. */
export type EnumKind<Type> = Type extends NumberKind["type"]
  ? NumberKind & { readonly enum: readonly number[] }
  : Type extends "string"
    ? { readonly type?: "enum" | "string"; readonly enum: readonly string[] }
    : { readonly type?: "enum"; readonly enum: readonly (string | number)[] };

export interface LongEnumKind<Member = string | number> {
  readonly type: "enum";
  readonly values: readonly Member[];
}

/** What `validate` may return. The lookup keeps this name out of an error. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- A function with no `return` gives `void`, which `undefined` does not admit.
export type WideAnswer = [boolean | string | void][0];

/** What a descriptor of any kind may say. */
export interface Details<Default> {
  readonly description?: string;
  readonly example?: Default;
  readonly sensitive?: boolean;
  readonly required?: boolean;
  /** A parsed value, or raw text to parse. It makes the variable always present. */
  readonly default?: Default;
}
