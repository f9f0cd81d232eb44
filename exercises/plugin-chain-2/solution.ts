export type Possible<When, Options> = {
  [Flag in keyof When]: Flag extends keyof Options
    ? true extends Options[Flag]
      ? keyof When[Flag]
      : never
    : never;
}[keyof When];
