export interface Column<Flags = never, Reader = "everyone"> {
  readonly state: { flags: Flags; reader: Reader };
  unique(): Column;
  indexed(): Column;
  readable(role: string): Column;
}
