export type Column<
  Rows extends readonly object[],
  Name extends keyof Rows[0] & keyof Rows[1],
> = Rows[0][Name] | Rows[1][Name];
