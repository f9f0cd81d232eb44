export type Last<List extends readonly unknown[]> = [never, ...List] extends [
  ...infer _Before,
  infer Item,
]
  ? Item
  : never;
