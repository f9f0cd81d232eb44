export type Take<List, Count extends number> = List;
