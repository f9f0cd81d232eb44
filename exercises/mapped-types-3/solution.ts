type Unwrap<Item> = Item extends Promise<infer Value> ? Value : Item;

export type Results<List> = {
  -readonly [Index in keyof List]: Unwrap<List[Index]>;
};
