import ts from "typescript";
import { printType } from "../compiler/print.js";
import { marked } from "../marked-text.js";
import type { Checker } from "./internals.js";
import type { Binding, Value } from "./step.js";
import { counted, shortened } from "./words.js";

const flags: ts.TypeFormatFlags =
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The compiler's mark for what it leaves out, as opposed to a spread. */
const elision = /\.\.\.(?![\w[(`"{])/;

const longestInSentence = 60;

/** Prints types, each once, and folds the long ones. */
export class Values {
  private readonly printed = new Map<ts.Type, Value>();
  private readonly folded: ts.Type[] = [];

  constructor(
    private readonly checker: Checker,
    private readonly foldAt: number,
  ) {}

  of(type: ts.Type): Value {
    const value = this.printed.get(type) ?? this.print(type);
    this.printed.set(type, value);
    return value;
  }

  /** A type, short enough to stand in a sentence. */
  brief(type: ts.Type, longest = longestInSentence): string {
    const { text } = this.of(type);
    return this.foldAt === Infinity ? text : shortened(text, longest);
  }

  quoted(type: ts.Type): string {
    return marked(this.brief(type));
  }

  binding(parameter: ts.Type, type: ts.Type): Binding {
    return { name: parameter.symbol.name, value: this.of(type) };
  }

  unfold(fold: number): string | undefined {
    const type = this.folded[fold];
    return type && printType(this.checker, type);
  }

  /** An intersection of objects that cannot exist is printed as `never`, too. */
  extremeOf(type: ts.Type): Value["is"] {
    const { flags } = this.checker.tracing.getReducedType(type);
    if (flags & ts.TypeFlags.Never) return "never";
    if (flags & ts.TypeFlags.Unknown) return "unknown";
    return flags & ts.TypeFlags.Any ? "any" : undefined;
  }

  private print(type: ts.Type): Value {
    const { foldAt } = this;
    const is = this.extremeOf(type);
    if (is) return { text: is, is };
    const text = this.textOf(type);
    if (text.length <= foldAt) return { text };
    const fold = this.folded.push(type) - 1;
    const start = text.slice(0, foldAt).replace(/[\ud800-\udbff]$/, "");
    return { text: `${start.trimEnd()} …${this.sizeOf(type)}`, fold };
  }

  /** The whole text, or at least more of it than is shown. */
  private textOf(type: ts.Type): string {
    const { checker, foldAt } = this;
    if (foldAt === Infinity) return printType(checker, type);
    // Letting the compiler cut a long text saves time, but it may cut a short one too.
    const text = checker.typeToString(
      type,
      undefined,
      flags,
      undefined,
      foldAt * 8,
    );
    return text.length <= foldAt && elision.test(text)
      ? printType(checker, type)
      : text;
  }

  private sizeOf(type: ts.Type): string {
    if (type.isUnion()) return ` (${counted(type.types.length, "member")})`;
    if (!this.checker.isTupleType(type)) return "";
    const { elementFlags } = (type as ts.TupleTypeReference).target;
    return ` (${counted(elementFlags.length, "element")})`;
  }
}
