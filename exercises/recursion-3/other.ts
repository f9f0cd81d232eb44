export type Join<Parts, Separator extends string> = Parts extends readonly [
  infer Only,
]
  ? Only
  : Parts extends readonly [
        infer First extends string,
        infer Second extends string,
        ...infer Rest,
      ]
    ? Join<[`${First}${Separator}${Second}`, ...Rest], Separator>
    : "";
