type IfUnset<Descriptor, Name> = Descriptor extends { default: {} | null }
  ? never
  : "required" extends keyof Descriptor
    ? false extends Descriptor["required"]
      ? Name
      : never
    : never;

export type UnsetKeys<Descriptors> = keyof {
  [Name in keyof Descriptors as IfUnset<Descriptors[Name], Name>]: 0;
};
