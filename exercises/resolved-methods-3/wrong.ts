// Drops a `null` along with the `undefined` of an optional property.
type Blank<Shape> = { [Key in keyof Shape]: unknown };

type ValueAt<Shape, Key> = Required<Shape>[Key & keyof Shape];

export type Spread<Base, Top> = {
  [Key in keyof (Blank<Base> & Blank<Top>)]: Top extends Record<Key, unknown>
    ? ValueAt<Top, Key>
    : ValueAt<Base, Key> | NonNullable<ValueAt<Top, Key>>;
};
