// Takes every flag that is not exactly `false` for one that may be on.
export type Possible<When, Options> = {
  [Flag in keyof When]: Flag extends keyof Options
    ? Options[Flag] extends false
      ? never
      : keyof When[Flag]
    : never;
}[keyof When];
