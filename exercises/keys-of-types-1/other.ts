export type PropsOf<Models> = Models extends readonly [
  infer First,
  ...infer Rest,
]
  ? [First[keyof First]["props" & keyof First[keyof First]], ...PropsOf<Rest>]
  : [];
