import type { Flatten } from "../../internal/flatten.js";
import type {
  Details,
  EnumKind,
  LongEnumKind,
  NumberKind,
  TextKind,
  WideAnswer,
} from "./descriptor-kind.js";
import type { ParsedValue } from "./descriptor-value.js";

type KindKey = keyof TextKind | keyof NumberKind | "enum" | "values";

/** A union lets a key of one member pass in another, unless that one bans it. */
type Bans<Kind> = { readonly [Key in Exclude<KindKey, keyof Kind>]?: never };

type Member<Kind, Rest> = Flatten<Kind & Rest & Bans<Kind>>;

interface Parsed<Value, Answer> extends Details<Value | string> {
  readonly transform?: never;
  /** Takes the parsed value. `true` accepts it; `false` or a message refuses it. */
  validate?(value: Value): Answer;
}

interface Transformed<Answer> extends Details<unknown> {
  /** Makes the value from the raw text, once that has passed as its `type`. */
  readonly transform: (raw: string) => unknown;
  /** As a method, it may declare the narrower type that `transform` returns. */
  validate?(value: unknown): Answer;
}

/** Each of these kinds, without and with a transform. */
type EachKind<Kind, Answer> = Kind extends unknown
  ? Member<Kind, Parsed<ParsedValue<Kind>, Answer> | Transformed<Answer>>
  : never;

/** The descriptors of these kinds, and of the types that have no limits. */
type DescriptorOf<Kind, Answer> =
  | EachKind<Kind, Answer>
  | Member<{ readonly type: "boolean" }, Parsed<boolean, Answer>>
  | Member<{ readonly type: "date" }, Parsed<Date, Answer>>
  | Member<{ readonly type: "json" }, Parsed<unknown, Answer>>
  | Member<{ readonly type: "boolean" | "date" | "json" }, Transformed<Answer>>;

type WideKind =
  TextKind | NumberKind | EnumKind<"string" | "number" | "enum"> | LongEnumKind;

/** `EnvDescriptor<"wide">`, for the types that have no use for the other form. */
export type WideDescriptor = DescriptorOf<WideKind, WideAnswer>;

interface KindIn {
  narrow:
    TextKind<RegExp> | NumberKind | EnumKind<"string"> | LongEnumKind<string>;
  wide: WideKind;
}

interface AnswerIn {
  narrow: boolean | string;
  wide: WideAnswer;
}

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
 * Every type that takes descriptors accepts the wide form. Code that reads them
 * has more cases to handle in that form, and so has to ask for it.
 *
 * | | `"narrow"` | `"wide"` also has |
 * | --- | --- | --- |
 * | Members of an enum | text | numbers, unless `type` is `string` |
 * | `pattern` | a `RegExp` | the source of one, as a string |
 * | `validate` returns | a boolean or a message | nothing, which accepts the value |
 *
 * Beside `type: "number"` or `"port"`, an `enum` has numbers only.
 *
 * @typeParam Form - Which spellings a descriptor may use.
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
 *
 * const bits: EnvDescriptor<"wide"> = { type: "number", enum: [128, 256] };
 * ```
 */
export type EnvDescriptor<Form extends "narrow" | "wide" = "narrow"> =
  DescriptorOf<KindIn[Form], AnswerIn[Form]>;

/** Any `type` but `enum`, which needs its members. */
type AnyKind = { type: Exclude<WideDescriptor["type"], "enum"> };

/**
 * A `type` that is a type parameter may span several kinds, and then
 * fits no single member of `EnvDescriptor`. Its descriptor may say what
 * suits them all: no limits, and a default that is raw text.
 */
export type GenericDescriptor =
  | WideDescriptor
  | Member<AnyKind, Parsed<never, WideAnswer> | Transformed<WideAnswer>>;

export {};
