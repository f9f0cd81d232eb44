import ts from "typescript";
import { faultPlaces } from "./errors/faults.js";
import { errorsIn, extentOf } from "./errors/touching.js";
import { faultsWithin } from "./errors/within.js";
import type { Session } from "./session.js";
import type { Place, Site } from "./site.js";
import type { Target } from "./step.js";
import { declarationOf, symbolAt, type Alias } from "./steps/references.js";
import { typePlace } from "./steps/type.js";
import { valuePlace } from "./steps/value.js";
import { declarationsNamed } from "./names.js";

/** The smallest node that covers the offsets. */
function nodeAt(parent: ts.Node, from: number, to: number): ts.Node {
  const child = ts.forEachChild(parent, (node) =>
    node.end >= to && node.getStart() <= from ? node : undefined,
  );
  return child ? nodeAt(child, from, to) : parent;
}

/** The node that a target means. */
export function nodeOf(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  target: Exclude<Target, { error: number }>,
): ts.Node | undefined {
  if ("name" in target) {
    return declarationsNamed(checker, file, target.name)[0];
  }
  const node =
    "position" in target
      ? nodeAt(file, target.position, target.position + 1)
      : nodeAt(file, target.from, target.to);
  return node === file ? undefined : widened(node);
}

/** A name stands for the reference or the call that it is the name of. */
function widened(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node)) {
    return node.name;
  }
  if (ts.isQualifiedName(parent)) return widened(parent);
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return widened(parent);
  }
  const isCallee =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) &&
    parent.expression === node;
  const isPartOfType = ts.isTypeNode(parent) && !ts.isTypeNode(node);
  return isCallee || isPartOfType || ts.isLiteralTypeNode(parent)
    ? parent
    : node;
}

/** The name of an alias, where it is declared or imported. It has no arguments. */
function aliasPlace(
  { checker, outermost }: Session,
  symbol: ts.Symbol,
  { name, type, typeParameters }: Alias,
): Place {
  const list = typeParameters
    ?.map((parameter) => parameter.name.text)
    .join(", ");
  return {
    role: "root",
    node: name,
    label: () => (list ? `${name.text}<${list}>` : name.text),
    evaluate: () => checker.getDeclaredTypeOfSymbol(symbol),
    open: (site) => ({
      kind: "alias",
      parts: () => [
        site.part(typePlace("result", { node: type, scope: outermost })),
      ],
      facts: () => ({
        explanation: `\`${name.text}\` is an alias, so it has the value of its definition.`,
      }),
    }),
  };
}

function placeAt(session: Session, node: ts.Node): Place | undefined {
  if (ts.isTypeNode(node)) {
    const type = ts.isPartOfTypeNode(node) && !("dotDotDotToken" in node);
    if (type) return typePlace("root", { node, scope: session.outermost });
  }
  const symbol = ts.isIdentifier(node)
    ? symbolAt(session.checker, node)
    : undefined;
  const alias = declarationOf(symbol);
  // A value and a type may share a name. It means the type only in the type's own declaration.
  const isValue = symbol && symbol.flags & ts.SymbolFlags.Value;
  if (symbol && alias && (!isValue || alias.name === node)) {
    return aliasPlace(session, symbol, alias);
  }
  // Only a default export declares a function or a class with no name.
  const isNameless =
    (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) &&
    !node.name;
  if (isNameless)
    return { ...valuePlace(session, "root", node), label: () => "default" };
  // The compiler gives `any` for a namespace that has only types.
  if (symbol?.flags === ts.SymbolFlags.NamespaceModule) return undefined;
  return ts.isExpression(node) ? valuePlace(session, "root", node) : undefined;
}

/** What else a trace should show: the template that it is the tag of, and the errors that no step has. */
function contextOf(root: Site, own: readonly Site[]): Site[] {
  const { session, place } = root;
  const { parent } = place.node;
  const extent = extentOf(place.node);
  const partOf = (each: Place): Site =>
    root.part({ ...each, added: () => true });
  const tagged = ts.isTaggedTemplateExpression(parent)
    ? [
        partOf({
          ...valuePlace(session, "operand", parent),
          caption: "called in",
        }),
      ]
    : [];
  const faults = faultPlaces(session, errorsIn(session.errors, extent)).map(
    partOf,
  );
  if (faults.length === 0) return tagged;
  const steps = own.filter((each) => !each.place.hidden?.());
  const shown = [
    root,
    ...faultsWithin([...steps, ...tagged, ...faults], extent),
  ];
  const isShown = (fault: Site): boolean =>
    shown.some(
      (other) =>
        other !== fault &&
        other.place.node === fault.place.node &&
        other.shape.kind === fault.shape.kind,
    );
  return [...tagged, ...faults.filter((fault) => !isShown(fault))];
}

/** The first step of a trace, and the code that the trace is about. */
export interface Root {
  readonly node: ts.Node;
  readonly place: Place;
}

function asRoot(place: Place | undefined): Root | undefined {
  return place && { node: place.node, place: { ...place, role: "root" } };
}

/** Once one part is mended, the error moves to another part of the same value. */
function faultAt(session: Session, offset: number): Root | undefined {
  const { errors } = session;
  const exact = errors.filter(({ start }) => start === offset);
  return asRoot(
    faultPlaces(session, exact)[0] ??
      faultPlaces(session, errors).find(
        ({ node }) => node.pos <= offset && offset < node.end,
      ),
  );
}

/** Where a trace of `target` starts, if there is a type or an error there. */
export function rootOf(
  session: Session,
  file: ts.SourceFile,
  target: Target,
): Root | undefined {
  if ("error" in target) return faultAt(session, target.error);
  const node = nodeOf(session.checker, file, target);
  if (!node) return undefined;
  const place = placeAt(session, node);
  if (!place) {
    // A `return` has no type, but it may have an error.
    const errors = ts.isReturnStatement(node)
      ? errorsIn(session.errors, node)
      : [];
    return asRoot(faultPlaces(session, errors)[0]);
  }
  const open: Place["open"] = (site) => {
    const shape = place.open(site);
    const parts = (): Site[] => {
      const own = shape.parts?.() ?? [];
      return [...own, ...contextOf(site, own)];
    };
    return { ...shape, parts };
  };
  return { node, place: { ...place, open } };
}

/** The type at a node, for a checker that has not checked the file. */
export function typeAt(session: Session, node: ts.Node): ts.Type | undefined {
  return placeAt(session, node)?.evaluate();
}
