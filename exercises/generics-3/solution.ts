export type Column<
  Rows extends readonly object[],
  Name extends keyof Rows[number],
> = Rows[number][Name];
