export type Results<List> = {
  -readonly [Index in keyof List]: List[Index] extends infer Item
    ? Item extends Promise<infer Value>
      ? Value
      : Item
    : never;
};
