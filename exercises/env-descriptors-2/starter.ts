export type UnsetKeys<Descriptors> = keyof Descriptors;
