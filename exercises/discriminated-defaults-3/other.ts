type Certain<Shape> = keyof {
  [Name in keyof Shape as {} extends Pick<Shape, Name> ? never : Name]: 0;
};

export type StillNeeded<Input extends { MODE: string }, Defaults> = {
  [Mode in Input["MODE"]]: Exclude<
    Certain<Input>,
    | "MODE"
    | (Mode extends Certain<Defaults>
        ? Certain<Defaults[Mode & keyof Defaults]>
        : never)
  >;
};
