import type { StandardSchemaV1 } from "@standard-schema/spec";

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

/**
 * The constraint on a dictionary. Generic code satisfies the first
 * side. An interface has no index signature, so it is checked key by
 * key on the second.
 */
export type Validators<Dictionary> =
  | StandardSchemaDictionary
  | (object & { [Name in keyof Dictionary]: StandardSchemaV1 });
