type Row<Rows extends ReadonlyArray<unknown>> = Rows[number];

export type Column<
  Rows extends ReadonlyArray<unknown>,
  Name extends keyof Row<Rows>,
> = Row<Rows>[Name];
