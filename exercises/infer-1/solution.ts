export type Last<List> = List extends readonly [...unknown[], infer Item]
  ? Item
  : never;
