/**
 * The interface that Zod, Valibot, ArkType and other validators share. Its
 * namespace has `InferInput`, `InferOutput`, `Result` and `Issue`.
 *
 * @typeParam Input - What the validator expects.
 * @typeParam Output - What it gives, after defaults and transforms.
 *
 * @example
 * ```ts
 * import type { StandardSchemaV1 } from "type-anatomy";
 * import { z } from "zod";
 *
 * const port = z.string().transform(Number);
 *
 * type Port = StandardSchemaV1.InferOutput<typeof port>;
 * //   ^? type Port = number
 * ```
 */
export type { StandardSchemaV1 } from "@standard-schema/spec";
