import type { PossibleKeys } from "../internal/keys.js";
import type { Unset } from "../internal/unset.js";
import type { EnvPlugin } from "./env-plugin.js";
import type { OnlyKnown } from "./known-options.js";
import type { PluginOptions } from "./plugin-options.js";
import type {
  EitherFlags,
  ResolvedSchema,
  WhenFlags,
} from "./resolved-schema.js";
import type { Validators } from "./standard-schema-dictionary.js";

/**
 * `const` does not reach into the branches of a ternary. There, a list
 * keeps its literals and its length only if the parameter mentions a
 * literal and a tuple. This does so in a branch that is never taken.
 */
type KeepProviders<Options, OAuthKey> = [Options] extends [never]
  ? Record<OAuthKey & string, readonly ""[] | []>
  : never;

type IfNoneRequired<Custom, Then, Else> =
  Partial<Custom> extends Custom ? Then : Else;

/**
 * What `CreatePlugin` returns: a function from options to the `EnvPlugin` that
 * has the variables for those options. A misspelt option is an error.
 * `undefined` in `When`, `Either` or `OAuthKey` says that the definition may lack
 * that part, which makes its variables optional.
 *
 * Every factory takes two more options. The validators in `extend` are added,
 * and win over the plugin's own. `autoDiscover` replaces that of the definition.
 *
 * @typeParam Base - The variables that are always there.
 * @typeParam When - For each flag, the variables that it adds if it is `true`.
 * @typeParam Either - For each flag, the variables for `true` and for `false`.
 * @typeParam OAuthKey - The option that lists OAuth providers, or `never`.
 * @typeParam Custom - The other options.
 *
 * @example
 * ```ts
 * import type { PluginFactory } from "type-anatomy";
 *
 * declare const auth: PluginFactory<{}, {}, {}, "providers">;
 *
 * const { schema } = auth({ providers: ["github"] });
 *
 * type Names = keyof typeof schema;
 * //   ^? type Names = "GITHUB_CLIENT_ID" | "GITHUB_CLIENT_SECRET"
 * ```
 */
export interface PluginFactory<
  Base extends Validators<Base>,
  When extends WhenFlags<When> | undefined = {},
  Either extends EitherFlags<Either> | undefined = {},
  OAuthKey extends string | undefined = never,
  Custom extends object = {},
> {
  (
    this: IfNoneRequired<Custom, unknown, "This plugin has a required option">,
  ): EnvPlugin<ResolvedSchema<Base, When, Either>>;
  <
    const Options extends
      | (Unset<PluginOptions<When, Either, OAuthKey, Custom>> &
          PluginOptions<{}, {}, never, Custom> &
          OnlyKnown<
            Options,
            PossibleKeys<When | Either> | (OAuthKey & string) | keyof Custom
          >)
      | IfNoneRequired<Custom, undefined, never>,
  >(
    options: Options | KeepProviders<Options, OAuthKey>,
  ): EnvPlugin<ResolvedSchema<Base, When, Either, OAuthKey, Options>>;
}

export {};
