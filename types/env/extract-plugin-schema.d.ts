/**
 * The dictionary of one plugin. A union of plugins gives a union of dictionaries.
 *
 * @typeParam Plugin - Any object that has a `schema`.
 *
 * @example
 * ```ts
 * import type { ExtractPluginSchema } from "type-anatomy";
 * import { z } from "zod";
 *
 * const redis = { id: "redis", name: "Redis", schema: { REDIS_URL: z.url() } };
 *
 * type Schema = ExtractPluginSchema<typeof redis>;
 * //   ^? type Schema = { REDIS_URL: z.ZodURL; }
 * ```
 */
export type ExtractPluginSchema<Plugin extends { schema: object }> =
  Plugin["schema"];
