export declare function columns<const List extends readonly { name: string }[]>(
  list: List,
): List;
