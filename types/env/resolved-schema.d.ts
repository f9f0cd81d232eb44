import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { If } from "../internal/if.js";
import type { SettingAt } from "../internal/keys.js";
import type {
  CertainKeys,
  MergePluginSchemas,
} from "./merge-plugin-schemas.js";
import type { Validators } from "./standard-schema-dictionary.js";

/** The constraint on `when`: a dictionary for each flag. */
export type WhenFlags<When> = object & {
  [Flag in keyof When]: Validators<When[Flag]> | undefined;
};

/** The `& {}` makes an error print both sides, and not this name. */
type Sides<Pair> = {
  [Side in "true" | "false"]: Validators<OptionAt<Pair, Side>>;
} & {};

/** The constraint on `either`: two dictionaries for each flag. */
export type EitherFlags<Either> = object & {
  [Flag in keyof Either]: Sides<Either[Flag]> | undefined;
};

export type OptionAt<Options, Name> = Options extends unknown
  ? SettingAt<Options, Name>
  : never;

type ChooseWhen<When, Options> = {
  [Flag in keyof When]: If<OptionAt<Options, Flag>, When[Flag], {}>;
};

type SideFor<Options, Flag> = If<OptionAt<Options, Flag>, "true", "false">;

type ChooseEither<Either, Options> = {
  [Flag in keyof Either]: OptionAt<Either[Flag], SideFor<Options, Flag>>;
};

type CertainInSome<Chosen> = {
  [Flag in keyof Chosen]: CertainKeys<Chosen[Flag]>;
}[keyof Chosen];

/** In a plain array any element may win, and every key is optional. */
type MergeInAnyOrder<Dictionaries> = MergePluginSchemas<
  { schema: Extract<Dictionaries, object> }[]
>;

type Requiring<Merged, Keys> = Omit<Merged, Keys & keyof Merged> &
  Required<Pick<Merged, Keys & keyof Merged>>;

/**
 * The keys of an object type have no order, so neither have the flags.
 * It distributes, since a key is certain only if every member has it.
 */
type MergeFlags<Chosen> = Chosen extends unknown
  ? Requiring<MergeInAnyOrder<Chosen[keyof Chosen]>, CertainInSome<Chosen>>
  : never;

type VariablePrefix<Provider extends string> =
  Provider extends `${infer Word}-${infer Rest}`
    ? `${Uppercase<Word>}_${VariablePrefix<Rest>}`
    : Uppercase<Provider>;

export type CredentialName<Prefix extends string> =
  `${Prefix}_CLIENT_${"ID" | "SECRET"}`;

type Credentials<Provider> = Provider extends string
  ? Record<CredentialName<VariablePrefix<Provider>>, StandardSchemaV1<string>>
  : {};

/**
 * Mapping keeps the list's form, so only a fixed element gives required
 * keys.
 */
type ProviderPlugins<Providers extends readonly unknown[]> = {
  [Position in keyof Providers]: { schema: Credentials<Providers[Position]> };
};

type MergeProviders<Providers extends readonly unknown[]> = MergePluginSchemas<
  ProviderPlugins<Providers>
>;

type ListOrEmpty<Value> = Value extends readonly unknown[] ? Value : [];

/** A plugin may have an option of its own that is named `extend`. */
type DictionaryOrEmpty<Value> = Value extends object
  ? Required<Value>[keyof Value] extends StandardSchemaV1
    ? Value
    : {}
  : {};

type EachValue<Table> = Table extends unknown ? Table[keyof Table] : never;

/** The dictionary that each flag chose, each provider, and `extend`. */
type Choices<When, Either, OAuthKey, Options> =
  | EachValue<ChooseWhen<When, Options> | ChooseEither<Either, Options>>
  | ListOrEmpty<OptionAt<Options, OAuthKey>>[number]
  | EachValue<DictionaryOrEmpty<OptionAt<Options, "extend">>>;

/**
 * The dictionary that a configurable plugin has for one choice of options.
 *
 * `Base` comes first, then `When`, `Either`, the OAuth credentials and the
 * validators in the option `extend`, and the later wins a shared key. A key that
 * two flags of one kind both set is the union of both validators. A flag typed
 * `boolean` makes its keys optional, and so does `undefined` in `When`, `Either`
 * or `OAuthKey`.
 *
 * @typeParam Base - The variables that are always there.
 * @typeParam When - For each flag, the variables that it adds if it is `true`.
 * @typeParam Either - For each flag, the variables for `true` and for `false`,
 * which is the default.
 * @typeParam OAuthKey - The option that lists OAuth providers, or `never`. The
 * provider `"azure-ad"` adds `AZURE_AD_CLIENT_ID` and `AZURE_AD_CLIENT_SECRET`.
 * @typeParam Options - The options that were chosen. Any other key is taken for
 * a custom option; it is `PluginFactory` that refuses a misspelt one.
 *
 * @example
 * ```ts
 * import type { ResolvedSchema, StandardSchemaV1 } from "type-anatomy";
 *
 * type Text = StandardSchemaV1<string>;
 * type Schema = ResolvedSchema<
 *   { URL: Text },
 *   { pool: { POOL_SIZE: Text }; ssl: { CERTIFICATE: Text } },
 *   {},
 *   never,
 *   { pool: true }
 * >;
 *
 * declare const schema: Schema;
 *
 * const { URL, ...added } = schema;
 * //              ^? const added: { POOL_SIZE: Text; }
 * ```
 */
export type ResolvedSchema<
  Base extends Validators<Base>,
  When extends WhenFlags<When> | undefined = {},
  Either extends EitherFlags<Either> | undefined = {},
  OAuthKey extends string | undefined = never,
  Options = {},
> =
  // The first test holds the merge back while anything that it reads is generic.
  // Otherwise each plugin would pay for it once more, before its options are
  // known, and a consumer's declarations would show its half-done steps.
  [Base, Choices<When, Either, OAuthKey, Options>] extends [unknown, unknown]
    ? MergePluginSchemas<
        [
          { schema: Base },
          { schema: MergeFlags<ChooseWhen<When, Options>> },
          { schema: MergeFlags<ChooseEither<Either, Options>> },
          { schema: MergeProviders<ListOrEmpty<OptionAt<Options, OAuthKey>>> },
          { schema: DictionaryOrEmpty<OptionAt<Options, "extend">> },
        ]
      > extends infer Schema extends {}
      ? Schema
      : never
    : never;

export {};
