/** What a command may use before it is stopped. */
export interface Limits {
  /** For one trace, or for one file of a profile. */
  readonly seconds: number;
  readonly megabytes: number;
}

export const limits: Limits = { seconds: 120, megabytes: 4096 };
