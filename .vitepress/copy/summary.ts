/** What a page knows of a copy. The text itself is fetched when it is wanted. */
export interface CopySummary {
  /** What it is called where the reader has a choice. */
  readonly label: string;
  readonly names: readonly string[];
  /** Those of `names` that are here only for the example of the first. */
  readonly companions: readonly string[];
  readonly fileName: string;
  /** The site's origin as the build knows it, or else a placeholder. */
  readonly origin: string;
  /** From the site's base. */
  readonly copyPath: string;
  /** From the site's base. */
  readonly registryPath: string;
  readonly bytes: number;
  /** Without comments and blank lines. */
  readonly lines: number;
  readonly packages: readonly string[];
  readonly withTests: {
    /** From the site's base. */
    readonly archivePath: string;
    /** From the site's base. */
    readonly registryPath: string;
    readonly archiveName: string;
    readonly testFiles: number;
    /** What the copy and its tests import. */
    readonly packages: readonly string[];
  };
}
