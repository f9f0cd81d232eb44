// Takes a default of `null` for no default.
type MayBeUnset<Descriptor> = Descriptor extends { default: {} }
  ? false
  : false extends Descriptor["required" & keyof Descriptor]
    ? true
    : false;

export type UnsetKeys<Descriptors> = {
  [Name in keyof Descriptors]: MayBeUnset<Descriptors[Name]> extends true
    ? Name
    : never;
}[keyof Descriptors];
