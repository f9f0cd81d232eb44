type Keys<Union> = Union extends unknown ? keyof Union : never;

export type Repeated<Models, Found = never> = Models extends readonly [
  infer First,
  ...infer Rest,
]
  ? Repeated<Rest, Found | (keyof First & Keys<Rest[number]>)>
  : Found;
