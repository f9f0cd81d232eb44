export type IsUnion<Type> = boolean;
