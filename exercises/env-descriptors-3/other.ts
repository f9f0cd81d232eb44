type Descriptors = Record<string, { options: readonly string[] }>;

export type Choose = <const Set extends Descriptors>(
  descriptors: Set & {
    [Name in keyof Set]: {
      [Key in keyof Set[Name]]: Key extends "options"
        ? unknown
        : Key extends "default"
          ? Set[Name]["options"][number]
          : never;
    };
  },
) => { -readonly [Name in keyof Set]: Set[Name]["options"][number] };
