// Finds string keys only.
export type Repeated<
  Models,
  Seen = never,
  Found = never,
> = Models extends readonly [infer First, ...infer Rest]
  ? Repeated<
      Rest,
      Seen | keyof First,
      Found | Extract<keyof First, Seen & string>
    >
  : Found;
