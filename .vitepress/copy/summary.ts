/** What a page knows of a copy. The text itself is fetched when it is wanted. */
export interface CopySummary {
  readonly names: readonly string[];
  readonly fileName: string;
  /** From the site's base. */
  readonly copyPath: string;
  /** From the site's base. */
  readonly registryPath: string;
  readonly bytes: number;
  readonly lines: number;
  readonly packages: readonly string[];
}
