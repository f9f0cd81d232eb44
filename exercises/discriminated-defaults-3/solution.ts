type RequiredNames<Shape> = {
  [Name in keyof Shape]-?: Shape extends Record<Name, unknown> ? Name : never;
}[keyof Shape];

type Supplied<Defaults, Mode extends string> =
  Defaults extends Record<Mode, infer Values> ? RequiredNames<Values> : never;

export type StillNeeded<Input extends { MODE: string }, Defaults> = {
  [Mode in Input["MODE"]]: Exclude<
    RequiredNames<Input>,
    "MODE" | Supplied<Defaults, Mode>
  >;
};
