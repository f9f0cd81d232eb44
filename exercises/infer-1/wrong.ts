export type Last<List> = List extends [...unknown[], infer Item] ? Item : never;
