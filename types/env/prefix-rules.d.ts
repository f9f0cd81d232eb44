import type { FreeKeys, IndexKeys, PossibleKeys } from "../internal/keys.js";
import type { IfOk } from "../internal/refusal.js";

type VariableNames<Dictionary> = FreeKeys<PossibleKeys<Dictionary>, never>;

/** It distributes, since a name must fit each of several prefixes. */
type LackingPrefix<Names, Prefix extends string> = Prefix extends unknown
  ? Exclude<Names, `${Prefix}${string}`>
  : never;

/** The empty prefix sets nothing apart. */
type HavingPrefix<Names, Prefix> = Extract<
  Names,
  `${FreeKeys<Prefix, ""> & string}${string}`
>;

/**
 * Demands the text `Verdict` as the value of each of `Names`. No
 * validator is that text, so the error is on the key, and quotes it.
 */
type Blame<Part extends string, Names, Verdict> = IfOk<
  [Names] extends [never] ? "ok" : Verdict,
  unknown,
  { [Key in Part]?: { [Name in Names & PropertyKey]?: Verdict } }
>;

/** There must be a prefix for a client, and only a literal can be checked. */
type KnownPrefix<Client, Prefix> = Blame<
  "client",
  [Prefix] extends [never] ? VariableNames<Client> : never,
  "A client variable needs a clientPrefix"
> &
  IfOk<
    IndexKeys<Prefix>,
    unknown,
    { clientPrefix: "Write the prefix as a literal, or add as const" }
  >;

/**
 * Intersect this with the argument of `createEnv`. A bundler puts each
 * variable that has the prefix into the client's code, and no other.
 */
export type PrefixRules<Server, Client, Prefix extends string> = KnownPrefix<
  Client,
  Prefix
> &
  Blame<
    "client",
    LackingPrefix<VariableNames<Client>, Prefix>,
    `A client variable must start with ${Prefix}`
  > &
  Blame<
    "server",
    HavingPrefix<VariableNames<Server>, Prefix>,
    `A server variable must not start with ${Prefix}`
  >;

export {};
