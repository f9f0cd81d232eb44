import type ts from "typescript";

/** Tells the user's code from that of the packages that it uses. */
export class Libraries {
  private home: string | undefined;

  constructor(private readonly program: ts.Program) {}

  /** The package of the traced file is the user's own, wherever it is installed. */
  startIn(file: ts.SourceFile): void {
    this.home = this.packageOf(file);
  }

  /** The library that holds `node`, or nothing for the user's own code. */
  of(node: ts.Node): string | undefined {
    const name = this.packageOf(node.getSourceFile());
    return name === this.home ? undefined : name;
  }

  declares(symbol: ts.Symbol | undefined): boolean {
    const [declaration] = symbol?.declarations ?? [];
    return declaration !== undefined && this.of(declaration) !== undefined;
  }

  private packageOf(file: ts.SourceFile): string | undefined {
    if (this.program.isSourceFileDefaultLibrary(file))
      return "the standard library";
    return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1];
  }
}
