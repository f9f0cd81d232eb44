import type { Loaded } from "../loaded.js";
import type { ConfigResult } from "./config-result.js";
import type { ConfigSchema } from "./config-schema.js";

/** An optional key is fine, but an `undefined` in its place is not. */
type OmissionDemand<Schema> = {
  [Name in keyof Schema]: undefined extends Required<Schema>[Name]
    ? { error: "To omit a key, write ...(on && { KEY: value })" }
    : unknown;
};

/**
 * One test of all the values spares most schemas a test of each. It is
 * `IfOk` written out, which saves each call about 50 instantiations.
 */
type NoUndefined<Schema> = [
  Record<undefined extends Schema[keyof Schema] ? "refused" : never, true>,
] extends [{ refused?: false }]
  ? unknown
  : OmissionDemand<Schema>;

/** An implementation that names no `Options` has no such key. */
type OptionsKey<Options, Throws> = [Options] extends [never]
  ? unknown
  : {
      readonly options?:
        | (Partial<Options> & { readonly throwOnError?: Throws | undefined })
        | undefined;
    };

/**
 * The type of `defineConfig({ sources?, schema })`. Each source is an object of
 * raw values, not a promise of one, and a source that is absent has no values.
 * `env` is always there, and `.from()` must name it or a key of `sources`.
 *
 * The type parameters are for an implementation that does more. With `Options`,
 * the call also takes `options`, which has those and `throwOnError`. If that may
 * be `false`, each value may be missing.
 *
 * @typeParam Path - The file names that may stand for a source, such as `string`.
 * @typeParam Options - The function's own options. Each is optional.
 * @typeParam Report - What the result's `validate()` returns.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 * declare const defineConfig: DefineConfig;
 *
 * const config = defineConfig({
 *   sources: { vault: { TOKEN: "secret" } },
 *   schema: { TOKEN: t.string().from("vault").required() },
 * });
 *
 * const token = config.TOKEN;
 * //    ^? const token: string
 *
 * declare const loadConfig: DefineConfig<string, { logErrors: boolean }>;
 *
 * const { NAME } = loadConfig({
 *   //    ^? const NAME: string | undefined
 *   sources: { file: "app.json" },
 *   schema: { NAME: t.string().from("file").required() },
 *   options: { throwOnError: false, logErrors: true },
 * });
 * ```
 */
export type DefineConfig<
  Path extends string = never,
  Options extends object = never,
  Report = void,
> = <
  Schema extends NoUndefined<Schema> & ConfigSchema<Source, Schema>,
  Source extends string = never,
  Throws extends boolean = true,
>(
  options: {
    readonly sources?: {
      readonly [Name in Source]?: Loaded | Path | undefined;
    };
    readonly schema: Schema;
  } & OptionsKey<Options, Throws>,
) => ConfigResult<Schema, Report, [Options] extends [never] ? true : Throws>;

export {};
