type Pattern<
  Glob extends string,
  Done extends string = "",
> = Glob extends `${infer Text}*${infer Rest}`
  ? Pattern<Rest, `${Done}${Text}${string}`>
  : `${Done}${Glob}`;

export type Select<Paths, Glob extends string> =
  Paths extends Pattern<Glob> ? Paths : never;
