export type GroupPaths<Paths extends string> = { [Path in Paths]: Path };
