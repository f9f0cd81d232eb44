export type Needs<Handlers> = Handlers extends readonly [
  (value: infer Value) => unknown,
  ...infer Rest,
]
  ? Value & Needs<Rest>
  : unknown;
