/**
 * Takes one plugin in each round. The last branch makes one flat object of the
 * intersection, and drops `readonly` as a spread does.
 */
type MergeInto<Done, Plugins> = Plugins extends readonly [
  { schema: infer Schema },
  ...infer Rest,
]
  ? MergeInto<Omit<Done, keyof Schema> & Schema, Rest>
  : { -readonly [Key in keyof Done]: Done[Key] };

/**
 * The dictionary that spreading the schemas of a tuple of plugins gives, as one
 * flat object. A later plugin wins a shared key.
 *
 * This is the short version, for a fixed list of plugins that are all there. It
 * stops at an array or a rest element, and takes an optional key for a certain
 * override. `any` or an index signature hides the earlier keys, and from
 * about 50 plugins on it is too deep for the compiler.
 *
 * @typeParam Plugins - A tuple of objects that each have a `schema`.
 *
 * @example
 * ```ts
 * import type { MergePluginSchemas } from "type-anatomy/short";
 *
 * type Web = { schema: { HOST: string; PORT: string } };
 * type Ports = { schema: { PORT: number } };
 *
 * type Merged = MergePluginSchemas<[Web, Ports]>;
 * //   ^? type Merged = { HOST: string; PORT: number; }
 * ```
 */
export type MergePluginSchemas<Plugins extends readonly { schema: object }[]> =
  MergeInto<{}, Plugins>;

export {};
