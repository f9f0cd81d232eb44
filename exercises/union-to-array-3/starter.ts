export type SortBy<Union, Order extends readonly unknown[]> = Union[];
