export type Chunk<List, Size extends number> = [List];
