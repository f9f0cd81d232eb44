export type WithKey<Union, Key extends string> = Extract<
  Union,
  Record<Key, unknown>
>;
