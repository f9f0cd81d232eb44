/** The type test of a file in `types/`. Both paths are from the root. */
export function mirroredTestOf(file: string): string {
  return file
    .replace(/^types\//, "type-tests/")
    .replace(/\.d\.ts$/, ".test-d.ts");
}
