export type Column<Rows, Name> = unknown;
