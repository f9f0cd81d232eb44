/** Only `any` absorbs the `1`, and so lets `0` through. */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;
