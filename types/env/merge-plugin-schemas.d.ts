import type { AtMost } from "../internal/at-most.js";
import type { Digit } from "../internal/characters.js";
import type { IsAny } from "../internal/is-any.js";
import type { KeyName, PossibleKeys } from "../internal/keys.js";
import type { IsOneMember } from "../union/peel.js";

// Step 1: read each plugin's schema, and file it under its position.

type NameOrNever<Key extends PropertyKey> =
  {} extends Record<Key, 0> ? never : KeyName<Key>;

/** An index signature would swallow the keys of the other schemas. */
type NamedKeys<Schema> = {
  [Key in keyof Schema as NameOrNever<Key>]: Schema[Key];
};

/** What `on && plugin` or a ternary leaves in place of a plugin. */
export type NoPlugin = false | "" | 0 | null | undefined;

/** A plugin that is absent has the empty schema. */
type SchemaOf<Plugin> = Plugin extends { schema: infer Schema }
  ? NamedKeys<Schema>
  : {};

/** `[A, B]` gives `{ "0": SchemaOf<A>; "1": SchemaOf<B> }`. */
type FixedLayers<Plugins> = {
  [Position in keyof Plugins & `${number}`]: SchemaOf<Plugins[Position]>;
};

// Step 2: turn that inside out, into the positions that set each key.

type IfRequired<Schema, Key extends PropertyKey> =
  Schema extends Record<Key, unknown> ? Key : never;

type RequiredPart<Schema> = {
  [Key in keyof Schema as IfRequired<Schema, Key>]: Key;
};

/** The keys that every member of a union requires. */
export type CertainKeys<Schema> = PossibleKeys<Schema> &
  keyof RequiredPart<Schema>;

/**
 * Positions that `as` sends to the same key arrive there as a union.
 */
type MaySet<Layers> = {
  [Position in keyof Layers as PossibleKeys<Layers[Position]>]?: {
    may: Position;
  };
};

type MustSet<Layers> = {
  [Position in keyof Layers as CertainKeys<Layers[Position]>]: {
    must: Position;
  };
};

/**
 * A key of an intersection is optional only if it is so on every side.
 * Without `object` in front, each lookup would walk all the layers
 * again, to see whether the first mapped type is generic.
 */
type SettersOf<Layers> = object & MaySet<Layers> & MustSet<Layers>;

// Step 3: find the highest of a union of positions.

type DropLastDigit<Position> = Position extends `${infer Start}${Digit}`
  ? Start
  : never;

/**
 * Tries `Start` with a 9 after it, then with an 8, until one is a
 * position.
 */
type AddHighestDigit<
  Start extends string,
  Positions,
  Digits = "9876543210",
> = Digits extends `${infer Next}${infer Lower}`
  ? `${Start}${Next}` extends Positions
    ? `${Start}${Next}`
    : AddHighestDigit<Start, Positions, Lower>
  : never;

/** Recurses once for each digit, however many positions there are. */
type Highest<Positions> = [Positions] extends [""]
  ? ""
  : Highest<DropLastDigit<Positions>> extends infer Start extends string
    ? AddHighestDigit<Start, Positions>
    : never;

// Step 4: give each key the values that nothing is certain to overwrite.

/** The positions that are higher than `Last`. */
type After<Position, Last> = Position extends unknown
  ? Exclude<Highest<Position | Last>, Last>
  : never;

/**
 * The last position that must set a key, and the later ones that may.
 */
type Survivors<Setters> = Setters extends { may: infer May }
  ? Setters extends { must: infer Must }
    ? Highest<Must> | After<Exclude<May, Must>, Highest<Must>>
    : May
  : never;

/**
 * `Required` keeps the `undefined` of an absent key out of the value.
 */
type PresentAt<Table, Key> = Table extends unknown
  ? Required<Table>[Key & keyof Table]
  : never;

type SpreadLayers<Layers, Setters = SettersOf<Layers>> = {
  [Key in keyof Setters]: PresentAt<
    PresentAt<Layers, Survivors<Setters[Key]>>,
    Key
  >;
} & {};

// Step 5: reduce every other kind of list to layers.

/**
 * An index past all the fixed elements reads the rest element alone.
 */
type RestElement<List extends readonly unknown[]> = List[1e9];

/**
 * Elements that follow a rest element have no position, so they are
 * moved to a tuple of their own. The three parts are then three layers.
 */
type OpenLayers<
  Plugins extends readonly unknown[],
  Trailing extends unknown[] = [],
> = Plugins extends readonly [...infer Others, infer Last]
  ? OpenLayers<Others, [Last, ...Trailing]>
  : {
      "0": SpreadLayers<FixedLayers<Plugins>>;
      "1": SchemaOf<RestElement<Plugins>> | {};
      "2": SpreadLayers<FixedLayers<Trailing>>;
    };

type ListLayers<Plugins> =
  AtMost<2000, Plugins> extends infer List extends readonly unknown[]
    ? number extends List["length"]
      ? OpenLayers<List>
      : FixedLayers<List>
    : never;

type SpreadEach<Lists> = Lists extends unknown
  ? SpreadLayers<ListLayers<Lists>>
  : never;

/**
 * The results for a union of lists are one more layer, which makes them flat.
 * `extends` could not tell a union, since the whole may be assignable to one of
 * its lists.
 */
type LayersOf<Plugins> =
  IsAny<Plugins> extends true
    ? {}
    : IsOneMember<Plugins> extends true
      ? ListLayers<Plugins>
      : { "0": SpreadEach<Plugins> };

/**
 * The dictionary that spreading the schemas of a list of plugins gives, in order:
 * the type of `{ ...first.schema, ...second.schema }` for a list of any length.
 *
 * A later plugin wins a shared key. A key is optional if it comes only from a
 * plain array, a rest element, an optional element or one side of a union. A key
 * that may or may not be overridden is the union of both values. `any` and index
 * signatures add no key and take none away. As in a spread, `readonly` is dropped.
 *
 * A union of schemas becomes one object, so testing one key narrows no other.
 * More than 2,000 plugins are a compiler error.
 *
 * @typeParam Plugins - A tuple or an array of objects that each have a `schema`.
 * `undefined`, `null`, `false`, `""` or `0` stands for a plugin that is absent.
 *
 * @example
 * ```ts
 * import type { MergePluginSchemas } from "type-anatomy";
 *
 * type Web = { schema: { HOST: string; PORT: string } };
 * type Ports = { schema: { PORT: number } };
 * type Debug = { schema: { DEBUG: boolean } };
 *
 * type Merged = MergePluginSchemas<[Web, Ports, Debug?]>;
 * //   ^? type Merged = {
 * //     HOST: string;
 * //     PORT: number;
 * //     DEBUG?: boolean | undefined;
 * //   }
 * ```
 */
export type MergePluginSchemas<
  Plugins extends readonly ({ schema: object } | NoPlugin)[],
> =
  // `extends {}` lets generic code use the result wherever a dictionary is due.
  (
    LayersOf<Plugins> extends infer Layers ? SpreadLayers<Layers> : never
  ) extends infer Merged extends {}
    ? Merged
    : never;

export {};
