type RawValue = string | number | boolean | undefined;

/** It goes key by key, so that an interface passes too. */
export type RawValues<Raw> = object & { [Name in keyof Raw]: RawValue };

/** As a `Record`, it would take a `Record<string, …>`, which lists nothing. */
type Listing<Names extends PropertyKey> = { [Name in Names]: RawValue } & {};

/**
 * Where the raw values come from: `runtimeEnv`, or a `runtimeEnvStrict`
 * that has every key of `Env["values"]`. The middle branch is there to
 * infer `Strict`, which shows which one was given. Only `any` takes it:
 * `any` takes every branch, and so allows either source. That serves an
 * untyped source, and a cast, which turns type parameters into `any`.
 */
export type RawSource<Raw, Strict, Env extends { values: unknown }> =
  NonNullable<Strict> extends never
    ? { readonly runtimeEnv: Raw }
    : Strict extends never
      ? { runtimeEnvStrict: Strict }
      : {
          readonly runtimeEnvStrict: Listing<keyof Env["values"]>;
          readonly runtimeEnv?: "Give runtimeEnv or runtimeEnvStrict, not both";
        };

export {};
