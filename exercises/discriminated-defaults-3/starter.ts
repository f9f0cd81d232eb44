export type StillNeeded<Input extends { MODE: string }, Defaults> = Record<
  Input["MODE"],
  Exclude<keyof Input, keyof Defaults>
>;
