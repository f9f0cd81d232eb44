export type Possible<
  When,
  Options,
  Flag = keyof When,
> = Flag extends keyof When & keyof Options
  ? true extends Options[Flag]
    ? keyof When[Flag]
    : never
  : never;
