import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { KeepName } from "../internal/keep-name.js";
import type { Validators } from "./standard-schema-dictionary.js";

/**
 * `types` is optional, so its `undefined` must go before it can be
 * read.
 */
type DeclaredTypes<Props> = NonNullable<Props["types" & keyof Props]>;

type ValueOnSuccess<Result> = Result extends { value: infer Value }
  ? Value
  : never;

/**
 * A validator may leave `types` out. Its `validate` still tells the
 * output.
 */
type OutputOf<Validator> = Validator extends {
  "~standard": infer Props extends StandardSchemaV1.Props;
}
  ? DeclaredTypes<Props> extends never
    ? ValueOnSuccess<Awaited<ReturnType<Props["validate"]>>>
    : DeclaredTypes<Props>["output"]
  : never;

/** It only forwards, so that a consumer's declarations need not name it. */
export type ValidatedOutput<Validator> = OutputOf<Validator>;

/**
 * The values that a dictionary of Standard Schema validators gives: each
 * validator's output type, after its defaults and transforms. An optional key
 * stays optional.
 *
 * @typeParam Dictionary - Validators by name.
 *
 * @example
 * ```ts
 * import type { InferDictionary } from "type-anatomy";
 * import * as v from "valibot";
 * import { z } from "zod";
 *
 * const schema = { HOST: v.string(), PORT: z.string().transform(Number) };
 *
 * type Values = InferDictionary<typeof schema>;
 * //   ^? type Values = { HOST: string; PORT: number; }
 * ```
 */
export type InferDictionary<Dictionary extends Validators<Dictionary>> = {
  [Name in keyof Dictionary]: OutputOf<Dictionary[Name]>;
} & KeepName<Dictionary>;

export {};
