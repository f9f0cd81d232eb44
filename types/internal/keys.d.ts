/** A key as JavaScript stores it, so that `1` and `"1"` are the same name. */
export type KeyName<Key> = Key extends string | number ? `${Key}` : Key;

/**
 * The keys that come from index signatures: those that `{}` can do without.
 * The value is `0` because `{}` does have a `toString` of type `unknown`.
 */
export type IndexKeys<Key> = Key extends PropertyKey
  ? {} extends Record<Key, 0>
    ? Key
    : never
  : never;

/** The keys that name one property each, other than the names in `Taken`. */
export type FreeKeys<Key, Taken> =
  Key extends IndexKeys<Key> ? never : KeyName<Key> extends Taken ? never : Key;

/** The keys of every member. `keyof` a union has only those that all share. */
export type PossibleKeys<Shape> = Shape extends unknown ? keyof Shape : never;

/** What each member has at `Key`. One that lacks the key gives nothing. */
export type ValueAt<Shape, Key> = Shape extends unknown
  ? Shape[Key & keyof Shape]
  : never;

/** One option of a settings object. One that is left out reads as `undefined`. */
export type SettingAt<Settings, Key> = Key extends keyof Settings
  ? Settings[Key]
  : undefined;
