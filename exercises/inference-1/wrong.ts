export declare function columns<const List extends readonly object[]>(
  list: List,
): List;
