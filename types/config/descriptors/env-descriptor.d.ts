import type { Flatten } from "../../internal/flatten.js";
import type {
  Details,
  LongEnumKind,
  NumberKind,
  PlainKind,
  ShortEnumKind,
  TextKind,
} from "./descriptor-kind.js";

type KindKey = keyof TextKind | keyof NumberKind | "enum" | "values";

/**
 * A union lets a key of one member pass in another, unless that one
 * bans it.
 */
type Member<Kind, Rest> = Kind extends unknown
  ? Flatten<
      Kind & Rest & { readonly [Key in Exclude<KindKey, keyof Kind>]?: never }
    >
  : never;

interface Parsed<Value> extends Details<Value | string> {
  readonly transform?: never;
  /** Takes the parsed value. `true` accepts it; `false` or a message refuses it. */
  validate?(value: Value): boolean | string;
}

interface Transformed extends Details<unknown> {
  /** Makes the value from the raw text, once that has passed as its `type`. */
  readonly transform: (raw: string) => unknown;
  /** As a method, it may declare the narrower type that `transform` returns. */
  validate?(value: unknown): boolean | string;
}

type AnyKind =
  | TextKind
  | NumberKind
  | PlainKind<"boolean" | "date" | "json">
  | ShortEnumKind
  | LongEnumKind;

/**
 * A plain object that describes one environment variable.
 *
 * | Descriptor | Value |
 * | --- | --- |
 * | `type` of `string`, `url`, `email`, `regex`, or none | `string` |
 * | `type` of `number`, `port` | `number` |
 * | `type` of `boolean`, `date`, `json` | `boolean`, `Date`, `unknown` |
 * | `enum: [...]`, or `type: "enum"` with `values: [...]` | one of the members |
 * | `transform: (raw: string) => Result` | `Result` |
 *
 * Any descriptor may have `required`, `default`, `description`, `example`,
 * `sensitive` and `validate`. Numbers alone have `min` and `max`, and text alone
 * has `minLength`, `maxLength` and `pattern`. `ValidateEnv` also checks what
 * depends on the members of an enum or on the result of a transform.
 *
 * @example
 * ```ts
 * import type { EnvDescriptor } from "type-anatomy/config";
 *
 * const descriptors = {
 *   PORT: { type: "port", default: 3000, min: 1024 },
 *   LEVEL: { enum: ["info", "debug"] },
 * } as const satisfies Record<string, EnvDescriptor>;
 *
 * type Levels = typeof descriptors.LEVEL.enum;
 * //   ^? type Levels = readonly ["info", "debug"]
 * ```
 */
export type EnvDescriptor =
  | Member<TextKind | ShortEnumKind | LongEnumKind, Parsed<string>>
  | Member<NumberKind, Parsed<number>>
  | Member<PlainKind<"boolean">, Parsed<boolean>>
  | Member<PlainKind<"date">, Parsed<Date>>
  | Member<PlainKind<"json">, Parsed<unknown>>
  | Member<AnyKind, Transformed>;

/**
 * A `type` that is a type parameter may span several kinds, and then
 * fits no single member of `EnvDescriptor`. Its descriptor may say what
 * suits them all: no limits, and a default that is raw text.
 */
export type GenericDescriptor = object &
  (
    | EnvDescriptor
    | Member<
        PlainKind<Exclude<EnvDescriptor["type"], "enum">>,
        | (Details<string> & Pick<Parsed<unknown>, "transform" | "validate">)
        | Transformed
      >
  );

export {};
