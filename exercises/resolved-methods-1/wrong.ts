// Does not distribute, so it sees only the names of all members.
export type Clashes<Own, Reserved> = [Own] extends [undefined]
  ? never
  : Extract<keyof NonNullable<Own>, Reserved>;
