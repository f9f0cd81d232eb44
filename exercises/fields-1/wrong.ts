// Knows only the roles of the visible assertions.
export interface Column<Flags = never, Reader = "everyone"> {
  readonly state: { flags: Flags; reader: Reader };
  unique(): Column<Flags | "unique", Reader>;
  indexed(): Column<Flags | "indexed", Reader>;
  readable<Role extends "owner" | "admin">(role: Role): Column<Flags, Role>;
}
