import type { ValidatedOutput } from "../../env/infer-dictionary.js";
import type { StandardSchemaV1 } from "../../env/standard-schema-v1.js";
import type { KeepName } from "../../internal/keep-name.js";
import type { ValueAt } from "../../internal/keys.js";

/**
 * A schema that takes `unknown` still names its variables in its
 * output.
 */
type InputOf<Schema extends StandardSchemaV1> =
  unknown extends StandardSchemaV1.InferInput<Schema>
    ? Record<keyof ValidatedOutput<Schema>, unknown>
    : StandardSchemaV1.InferInput<Schema>;

/**
 * Unlike `Omit`, `as` keeps the named keys beside an index signature.
 */
type SomeOthers<Input, Discriminator> = Input extends object
  ? { [Name in keyof Input as Exclude<Name, Discriminator>]?: Input[Name] }
  : never;

/** Of a union of objects, the members that accept this mode. */
type MembersFor<Input, Discriminator, Mode> = Input extends unknown
  ? Mode extends ValueAt<Input, Discriminator>
    ? Input
    : never
  : never;

/**
 * No member accepts a mode that a transform has renamed, so then all
 * count.
 */
type InputFor<Input, Discriminator, Mode> =
  MembersFor<Input, Discriminator, Mode> extends never
    ? Input
    : MembersFor<Input, Discriminator, Mode>;

type ModesOf<Schema extends StandardSchemaV1, Discriminator> = Extract<
  ValueAt<ValidatedOutput<Schema>, Discriminator>,
  string | number
>;

/**
 * Defaults for each mode of an application, for any Standard Schema of an object.
 *
 * Its optional keys are the values that the discriminator has after validation.
 * Each holds some of the other variables in their input types, since defaults go
 * through validation too. If the schema is a union of objects, each mode has the
 * variables of its own member.
 *
 * @typeParam Schema - A Standard Schema of an object that has the discriminator.
 * @typeParam Discriminator - The variable that names the mode.
 *
 * @example
 * ```ts
 * import type { DiscriminatedDefaults } from "type-anatomy/config";
 * import { z } from "zod";
 *
 * const schema = z.object({
 *   NODE_ENV: z.enum(["development", "production"]),
 *   PORT: z.string().transform(Number),
 * });
 *
 * type Defaults = DiscriminatedDefaults<typeof schema>;
 *
 * const defaults: Defaults = { development: { PORT: "3000" } };
 *
 * const port = defaults.production?.PORT;
 * //    ^? const port: string | undefined
 * ```
 */
// `Discriminator` cannot extend the output's keys: its default would not fit.
// The key that `Schema` asks for is optional, but a weak type needs one match.
export type DiscriminatedDefaults<
  Schema extends StandardSchemaV1<
    unknown,
    { [Name in Discriminator]?: string | number | null | undefined }
  >,
  Discriminator extends string = "NODE_ENV",
> = {
  [Mode in ModesOf<Schema, Discriminator>]?: SomeOthers<
    InputFor<InputOf<Schema>, Discriminator, Mode>,
    Discriminator
  >;
} & KeepName<Schema>;

export {};
