export type PickEach<Union, Keys extends PropertyKey> = Pick<
  Union,
  Keys & keyof Union
>;
