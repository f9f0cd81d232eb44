export interface Column<Flags = never, Reader = "everyone"> {
  readonly state: { flags: Flags; reader: Reader };
  unique: () => Column<"unique" | Flags, Reader>;
  indexed: () => Column<"indexed" | Flags, Reader>;
  readable: <const Role>(role: Role) => Column<Flags, Role>;
}
