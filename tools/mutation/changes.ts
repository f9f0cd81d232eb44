import ts from "typescript";

/** One way to break a declaration: `node` is replaced by `text`. */
export interface Change {
  readonly node: ts.Node;
  readonly text: string;
  readonly label: string;
}

function squeeze(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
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
  const test = `${checkType.getText()} extends ${extendsType.getText()}`;
  const [yes, no] = [trueType.getText(), falseType.getText()];
  const where = `${squeeze(checkType)} extends ${squeeze(extendsType)}`;
  yield {
    node,
    text: `${test} ? (${no}) : (${yes})`,
    label: `swap the branches of ${where}`,
  };

  const branches = alwaysPasses(node) ? [trueType] : [trueType, falseType];
  // A branch that is a conditional is covered by changes to its own branches.
  for (const branch of branches.filter((b) => !ts.isConditionalTypeNode(b))) {
    for (const text of ["never", "any"].filter((t) => t !== branch.getText())) {
      const side = String(branch === trueType);
      yield { node: branch, text, label: `${text} if ${side}: ${where}` };
    }
  }

  const [left, right] = [unwrapped(checkType), unwrapped(extendsType)];
  if (left && right) {
    yield {
      node,
      text: `(${left}) extends (${right}) ? ${yes} : ${no}`,
      label: `unwrap ${where}`,
    };
  }
}

function* sideChanges(
  node: ts.UnionTypeNode | ts.IntersectionTypeNode,
): Iterable<Change> {
  for (const side of node.types) {
    const others = node.types.filter((type) => type !== side);
    yield {
      node,
      text: others
        .map((type) => type.getText())
        .join(ts.isUnionTypeNode(node) ? " | " : " & "),
      label: `drop ${squeeze(side)} from ${squeeze(node)}`,
    };
  }
}

function* spreadChanges(node: ts.TupleTypeNode): Iterable<Change> {
  for (const [index, left] of node.elements.entries()) {
    const right = node.elements[index + 1];
    if (!right || ![left, right].some((e) => e.getText().startsWith("...")))
      continue;
    const swapped = [...node.elements].with(index, right).with(index + 1, left);
    yield {
      node,
      text: `[${swapped.map((element) => element.getText()).join(", ")}]`,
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
      node,
      text: JSON.stringify(swapped.join("")),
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
    const before = node.getText().slice(0, token.getStart() - node.getStart());
    const after = node.getText().slice(token.end - node.getStart());
    yield {
      node,
      text: before.replace(/[+-]$/, "") + after,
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
