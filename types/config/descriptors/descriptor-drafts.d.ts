import type { ParsedValue } from "./descriptor-value.js";

/**
 * `const` does not reach into the branches of a ternary. There a literal
 * is kept only if the expected type mentions one. Every value fits this.
 */
type AnyLiteral =
  "" | 0 | boolean | {} | null | undefined | readonly ("" | 0)[];

/**
 * An object with an unannotated callback cannot be inferred as a whole
 * until the callback has a type. Through a mapped type it is inferred
 * property by property, so this draft of each descriptor is ready in
 * time to type its `validate`.
 */
type WithCallbacks<Drafts> = {
  [Name in keyof Drafts]: {
    [Key in keyof Drafts[Name]]: Drafts[Name][Key];
  } & {
    [setting: string]: AnyLiteral;
    transform?(raw: string): unknown;
    validate?(value: ParsedValue<Drafts[Name]>): unknown;
  };
};

/**
 * The drafts only lend types to callbacks. `Whole` is inferred once those have
 * them, and then this is `never`, which leaves the argument to be checked. The
 * inner test only puts `Whole` in a branch, where it can be inferred.
 */
export type UntilInferred<Whole, Drafts> = unknown extends Whole
  ? WithCallbacks<Drafts>
  : Whole extends never
    ? Whole
    : never;

/**
 * The compiler reads the argument once more after inference, without
 * `AnyLiteral`, and may then widen a literal in a spread inside a
 * ternary. If the first reading fits, the second need not.
 */
export type Accepted<Whole, Descriptors> = [Whole] extends [Descriptors]
  ? object
  : never;

export {};
