import type { Discovered } from "./discovery-result.js";
import type { PluginCliConfig } from "./plugin-cli-config.js";
import type { PluginHooks } from "./plugin-hooks.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

/** What a plugin says about itself, whatever its options. */
export interface PluginDetails<Name extends PropertyKey> {
  readonly id: string;
  /** The name to show to people. */
  readonly name: string;
  /** What its variables start with. It renames none of them. */
  readonly prefix?: string;
  /** Whether the values are secret: all of them, or one by one. */
  readonly sensitive?: boolean | { readonly [Key in Name]?: boolean };
  readonly runtime?: "node" | "deno" | "bun" | "all";
}

/**
 * The environment variables of one service, with their validators.
 *
 * Check a literal with `satisfies EnvPlugin`. An annotation with no type
 * argument would forget the variables, and the plugin would add none.
 *
 * @typeParam Schema - Validators by variable name.
 *
 * @example
 * ```ts
 * import type { EnvPlugin } from "type-anatomy";
 * import { z } from "zod";
 *
 * const redis = {
 *   id: "redis",
 *   name: "Redis",
 *   schema: { REDIS_URL: z.url() },
 *   sensitive: true,
 * } satisfies EnvPlugin;
 *
 * type Names = keyof typeof redis.schema;
 * //   ^? type Names = "REDIS_URL"
 * ```
 */
export interface EnvPlugin<
  Schema extends Validators<Schema> = StandardSchemaDictionary,
> extends PluginDetails<keyof Schema> {
  readonly schema: Schema;
  /** Looks for values on the machine, to offer them during set-up. */
  readonly discover?: () => Promise<Discovered<Schema>>;
  /** Whether a tool may call `discover` without being asked. */
  readonly autoDiscover?: boolean;
  readonly hooks?: PluginHooks;
  readonly cli?: PluginCliConfig<Schema>;
}
