import ts from "typescript";
import { docCommentOf } from "../declarations/comments.js";
import {
  parseDocComment,
  type DocComment,
} from "../declarations/doc-comment.js";
import { oneLine, type PublicExport } from "../declarations/exports.js";
import { declaredBy } from "../compiler/top-level.js";

export interface Member {
  /** Such as `name?`, `toJson()` or `Namespace.Name`. */
  readonly label: string;
  readonly doc: DocComment;
}

/** The members that a declaration spells out itself. */
function memberNodes(node: ts.Node): readonly ts.Node[] {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    return node.members;
  }
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) {
    return memberNodes(node.type);
  }
  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) {
    return node.types.flatMap(memberNodes);
  }
  const body = ts.isModuleDeclaration(node) ? node.body : undefined;
  return body && ts.isModuleBlock(body) ? body.statements : [];
}

function labelOf(node: ts.Node, owner: string): string {
  if (ts.isPropertySignature(node)) {
    return oneLine(node.name) + (node.questionToken ? "?" : "");
  }
  if (ts.isMethodSignature(node) || ts.isCallSignatureDeclaration(node)) {
    const name = node.name ? oneLine(node.name) : "";
    const parameters = node.parameters.map(
      (parameter) =>
        (parameter.dotDotDotToken ? "..." : "") +
        oneLine(parameter.name) +
        (parameter.questionToken ? "?" : ""),
    );
    return `${name}${node.questionToken ? "?" : ""}(${parameters.join(", ")})`;
  }
  const [inner] = ts.isStatement(node) ? declaredBy(node) : [];
  return inner ? `${owner}.${inner.text}` : oneLine(node).replace(/;$/, "");
}

/** An export's members that have a doc comment. */
export function membersOf({ name, declarations }: PublicExport): Member[] {
  return declarations.flatMap(memberNodes).flatMap((node) => {
    const comment = docCommentOf(node);
    return comment === undefined
      ? []
      : { label: labelOf(node, name), doc: parseDocComment(comment) };
  });
}
