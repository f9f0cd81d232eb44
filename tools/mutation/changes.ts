import ts from "typescript";
import type { Edit } from "../extract/edits.js";

/** One way to break a declaration. The layout around the edits stays as it is. */
export interface Change {
  readonly edits: readonly Edit[];
  readonly label: string;
}

function replacing(node: ts.Node, text: string): Edit {
  return { pos: node.getStart(), end: node.end, text };
}

function squeeze(node: ts.Node): string {
  const text = node
    .getText()
    .replace(/^\s*\/\/.*$/gm, "")
    .replace(/\s+/g, " ");
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Every type passes `extends unknown` and a bare `extends infer X`. */
function alwaysPasses({ extendsType }: ts.ConditionalTypeNode): boolean {
  return (
    extendsType.kind === ts.SyntaxKind.UnknownKeyword ||
    (ts.isInferTypeNode(extendsType) && !extendsType.typeParameter.constraint)
  );
}

function unwrapped(node: ts.TypeNode): string | undefined {
  if (!ts.isTupleTypeNode(node) || node.elements.length !== 1) return undefined;
  return node.elements[0]?.getText();
}

function* conditionalChanges(node: ts.ConditionalTypeNode): Iterable<Change> {
  const { checkType, extendsType, trueType, falseType } = node;
  const where = `${squeeze(checkType)} extends ${squeeze(extendsType)}`;
  yield {
    edits: [
      replacing(trueType, `(${falseType.getText()})`),
      replacing(falseType, `(${trueType.getText()})`),
    ],
    label: `swap the branches of ${where}`,
  };

  const branches = alwaysPasses(node) ? [trueType] : [trueType, falseType];
  // A branch that is a conditional is covered by changes to its own branches.
  for (const branch of branches.filter((b) => !ts.isConditionalTypeNode(b))) {
    for (const text of ["never", "any"].filter((t) => t !== branch.getText())) {
      const side = String(branch === trueType);
      yield {
        edits: [replacing(branch, text)],
        label: `${text} if ${side}: ${where}`,
      };
    }
  }

  const [left, right] = [unwrapped(checkType), unwrapped(extendsType)];
  if (left && right) {
    yield {
      edits: [
        replacing(checkType, `(${left})`),
        replacing(extendsType, `(${right})`),
      ],
      label: `unwrap ${where}`,
    };
  }
}

function* sideChanges(
  node: ts.UnionTypeNode | ts.IntersectionTypeNode,
): Iterable<Change> {
  if (node.types.length < 2) return;
  for (const [index, side] of node.types.entries()) {
    // A side takes the operator after it along, or the last one that before it.
    const next = node.types[index + 1];
    const pos = next ? side.getStart() : (node.types[index - 1]?.end ?? 0);
    yield {
      edits: [{ pos, end: next?.getStart() ?? side.end, text: "" }],
      label: `drop ${squeeze(side)} from ${squeeze(node)}`,
    };
  }
}

function* spreadChanges(node: ts.TupleTypeNode): Iterable<Change> {
  for (const [index, left] of node.elements.entries()) {
    const right = node.elements[index + 1];
    if (!right || ![left, right].some((e) => e.getText().startsWith("...")))
      continue;
    yield {
      edits: [
        replacing(left, right.getText()),
        replacing(right, left.getText()),
      ],
      label: `swap ${squeeze(left)} and ${squeeze(right)}`,
    };
  }
}

/** A string of ten or more characters, all different, is a table of them. */
function* tableChanges(node: ts.StringLiteralLike): Iterable<Change> {
  const characters = Array.from(node.text);
  if (characters.length < 10 || new Set(characters).size < characters.length)
    return;
  for (const [index, left] of characters.entries()) {
    const right = characters[index + 1];
    if (!right) return;
    const swapped = characters.with(index, right).with(index + 1, left);
    yield {
      edits: [replacing(node, JSON.stringify(swapped.join("")))],
      label: `swap the characters ${left} and ${right}`,
    };
  }
}

const modifiers: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ReadonlyKeyword,
  ts.SyntaxKind.QuestionToken,
  ts.SyntaxKind.ConstKeyword,
]);

/** Drops a `readonly`, a `?` or a type parameter's `const`, with any sign. */
function* modifierChanges(node: ts.Node): Iterable<Change> {
  if (ts.isConditionalTypeNode(node) || ts.isVariableDeclarationList(node))
    return;
  const tokens = node
    .getChildren()
    .flatMap((child) =>
      child.kind === ts.SyntaxKind.SyntaxList ? child.getChildren() : child,
    );
  for (const token of tokens.filter(({ kind }) => modifiers.has(kind))) {
    const start = token.getStart();
    const isSigned = /[+-]/.test(node.getSourceFile().text.charAt(start - 1));
    yield {
      edits: [{ pos: isSigned ? start - 1 : start, end: token.end, text: "" }],
      label: `drop ${token.getText()} from ${squeeze(node)}`,
    };
  }
}

/** Every change to `node` and to what is inside it. */
export function* changesIn(node: ts.Node): Iterable<Change> {
  if (ts.isConditionalTypeNode(node)) yield* conditionalChanges(node);
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
    yield* sideChanges(node);
  if (ts.isTupleTypeNode(node)) yield* spreadChanges(node);
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal))
    yield* tableChanges(node.literal);
  yield* modifierChanges(node);

  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* changesIn(child);
}
