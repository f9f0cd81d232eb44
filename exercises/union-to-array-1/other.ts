type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false;

type Each<Type> = Type extends unknown ? [Type] : never;

export type IsUnion<Type> = [Type] extends [never]
  ? false
  : Same<Each<Type>, [Type]> extends true
    ? false
    : true;
