import ts from "typescript";
import type { Mapper, Signature } from "../internals.js";
import type { Scope } from "../scope.js";
import type { Session } from "../session.js";

/** The mappers that made a signature from its declaration, the earliest first. */
function stagesOf({ target, mapper }: Signature): Mapper[] {
  return target && mapper ? [...stagesOf(target), mapper] : [];
}

/** What the type parameters stand for in the declaration of `signature`. */
export function signatureScope(session: Session, signature: Signature): Scope {
  return session.outermost.withStages(stagesOf(signature));
}

/** The one declaration of a signature. That of a union of functions has several. */
export function declarationOfSignature({
  declaration,
  compositeSignatures,
}: Signature): ts.SignatureDeclaration | undefined {
  return declaration &&
    !compositeSignatures &&
    !ts.isJSDocSignature(declaration)
    ? declaration
    : undefined;
}

/** The expressions that a function's body returns. */
export function returnedBy(declaration: ts.Node): ts.Expression[] {
  const { body } = declaration as Partial<ts.ArrowFunction>;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const found: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression)
      found.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return found;
}
