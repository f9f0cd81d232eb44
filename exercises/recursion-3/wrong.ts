export type Join<Parts, Separator extends string> = Parts extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Join<Rest, Separator> extends ""
    ? First
    : `${First}${Separator}${Join<Rest, Separator>}`
  : "";
