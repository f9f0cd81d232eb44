export type Params<Path extends string> = Record<string, string>;
