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
