import type { Refusal } from "../internal/refusal.js";
import type { OptionAt } from "./resolved-schema.js";
import type {
  StandardSchemaDictionary,
  Validators,
} from "./standard-schema-dictionary.js";

/** Every factory takes these, unless its plugin has a use for the name. */
interface CommonOptions {
  extend?: object | undefined;
  autoDiscover?: boolean | undefined;
}

/** `"ok"` if nothing can be wrong, which lets generic code pass. */
type OptionsVerdict<Options, Own> = Options extends unknown
  ? [keyof Options, OptionAt<Options, Exclude<"extend", Own>>] extends [
      Own | keyof CommonOptions,
      StandardSchemaDictionary | undefined,
    ]
    ? "ok"
    : "check each"
  : never;

type DemandOf<Name, Value, Own> = Name extends Own | "autoDiscover"
  ? unknown
  : Name extends "extend"
    ? Validators<NonNullable<Value>> | undefined
    : "This plugin has no such option";

/**
 * The common options, and none but those and the plugin's `Own`. An
 * inferred type has no excess properties, so a misspelt flag beside a
 * right one would pass. This demands of each unknown key a value that
 * says so.
 */
export type OnlyKnown<Options, Own extends PropertyKey> = Omit<
  CommonOptions,
  Own
> & {
  [Name in keyof Options]: Refusal<
    OptionsVerdict<Options, Own>,
    DemandOf<Name, Options[Name], Own>
  >;
};

export {};
