export type Results<List> = List;
