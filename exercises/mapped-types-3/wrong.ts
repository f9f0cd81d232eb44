export type Results<List> = {
  -readonly [Index in keyof List]: List[Index] extends Promise<infer Value>
    ? Value
    : List[Index];
};
