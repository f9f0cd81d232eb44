export type PickEach<Union, Keys extends PropertyKey> = Union;
