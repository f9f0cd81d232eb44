// Takes a key whose value may be `undefined` for an optional one.
type RequiredNames<Shape> = {
  [Name in keyof Shape]-?: undefined extends Shape[Name] ? never : Name;
}[keyof Shape];

type Supplied<Defaults, Mode extends string> =
  Defaults extends Record<Mode, infer Values> ? RequiredNames<Values> : never;

export type StillNeeded<Input extends { MODE: string }, Defaults> = {
  [Mode in Input["MODE"]]: Exclude<
    RequiredNames<Input>,
    "MODE" | Supplied<Defaults, Mode>
  >;
};
