export type Select<Paths, Glob extends string> = Extract<Paths, Glob>;
