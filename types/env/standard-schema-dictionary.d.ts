import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { IfOk } from "../internal/refusal.js";

/**
 * Validators by variable name. They may come from any mix of libraries that
 * implement Standard Schema, such as Zod, Valibot and ArkType.
 *
 * Check a dictionary with `satisfies`: an annotation would forget its keys.
 *
 * @example
 * ```ts
 * import type { StandardSchemaDictionary } from "type-anatomy";
 * import { z } from "zod";
 *
 * const schema = { HOST: z.string() } satisfies StandardSchemaDictionary;
 *
 * type Names = keyof typeof schema;
 * //   ^? type Names = "HOST"
 * ```
 */
export type StandardSchemaDictionary = Record<string, StandardSchemaV1>;

/** The error about an entry that may be `undefined` says what to write. */
type ValidatorFor<Entry> = undefined extends Entry
  ? StandardSchemaV1 & {
      error?: "To omit a key, write ...(on && { KEY: value })";
    }
  : StandardSchemaV1;

/** A validator of a whole object is no dictionary, though it holds one. */
type DictionaryVerdict<Shape> = Shape extends { "~standard": { version: 1 } }
  ? "Pass the schema's .shape, not the schema"
  : never;

/**
 * The constraint on a dictionary. Generic code satisfies the first side. An
 * interface has no index signature, so it is checked key by key on the second.
 * There, `object` refuses a primitive, which the mapped type would hand back
 * unchanged.
 */
export type Validators<Dictionary> = IfOk<
  // A verdict that distributed over `Dictionary` itself would be circular.
  DictionaryVerdict<Required<Dictionary>>,
  | StandardSchemaDictionary
  | (object & { [Name in keyof Dictionary]: ValidatorFor<Dictionary[Name]> })
>;

export {};
