// A descriptor's kind says which raw text it accepts, and so which limits fit.

export interface TextKind {
  readonly type?: "string" | "url" | "email" | "regex";
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: RegExp;
}

export interface NumberKind {
  readonly type: "number" | "port";
  readonly min?: number;
  readonly max?: number;
}

export interface PlainKind<Type> {
  readonly type: Type;
}

export interface ShortEnumKind {
  readonly type?: "enum" | "string";
  readonly enum: readonly string[];
}

export interface LongEnumKind {
  readonly type: "enum";
  readonly values: readonly string[];
}

/** What a descriptor of any kind may say. */
export interface Details<Default> {
  readonly description?: string;
  readonly example?: Default;
  readonly sensitive?: boolean;
  readonly required?: boolean;
  /** A parsed value, or raw text to parse. It makes the variable always present. */
  readonly default?: Default;
}
