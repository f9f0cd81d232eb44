export type Combine<Union> = Union;
