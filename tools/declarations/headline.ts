/** The types that come first wherever types are listed. */
export const headlineTypes: readonly string[] = [
  "Methods",
  "ResolvedMethods",
  "KeysOfTypes",
  "UnionToArray",
  "MergePluginSchemas",
];
