/** `true` when the two types are identical. `any` equals only `any`. */
export type Equal<Actual, Expected> =
  (<Probe>() => Probe extends Actual ? 1 : 2) extends <
    Probe,
  >() => Probe extends Expected ? 1 : 2
    ? true
    : false;

/** Compiles only when it is given `true`. */
export type Expect<Check extends true> = Check;
