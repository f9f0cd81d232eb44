export type Last<List> = List extends readonly [infer Item, ...unknown[]]
  ? Item
  : never;
