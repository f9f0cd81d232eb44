export type Choose = <
  Set extends Record<string, { options: readonly string[]; default?: string }>,
>(
  descriptors: Set,
) => { [Name in keyof Set]: string };
