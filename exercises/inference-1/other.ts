export declare const columns: <
  const List extends ReadonlyArray<Record<"name", string>>,
>(
  list: List,
) => List;
