import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { RefusedArgument } from "../calls/call-log.js";
import { positionName } from "../calls/inference.js";
import { misfitsOf } from "../errors/misfits.js";
import type { Refusal } from "../observer.js";
import { writeRule } from "../rules.js";
import type { Session } from "../session.js";
import type { Place, Site } from "../site.js";
import type { Rule } from "../step.js";
import { counted } from "../words.js";
import { signatureScope } from "./signature.js";
import { typePlace } from "./type.js";
import { valuePlace } from "./value.js";

interface Wanted {
  /** What the value is, such as "initial value". */
  readonly what: string;
  /** The step that gives the wanted type, if that is written anywhere. */
  readonly place: (site: Site) => Place | undefined;
  readonly rules?: () => Rule[];
}

function mismatchPlace(refusal: Refusal, wanted: Wanted): Place {
  const { node, source, target } = refusal;
  return {
    role: "error",
    node,
    caption: `${wanted.what} does not fit`,
    evaluate: () => source,
    open(site) {
      const { session } = site;
      const unwritten: Place = {
        role: "operand",
        node,
        label: () => session.values.of(target).text,
        evaluate: () => target,
        open: () => ({
          kind: "leaf",
          facts: () => ({ explanation: "This type is wanted here." }),
        }),
      };
      const got = site.part({
        ...valuePlace(session, "operand", node),
        evaluate: () => source,
        caption: "got",
      });
      const expected = site.part({
        ...(wanted.place(site) ?? unwritten),
        caption: "expected",
      });
      return {
        kind: "mismatch",
        isFault: true,
        parts: () => [got, expected],
        feeders: () => [got],
        rules: wanted.rules,
        facts() {
          const misfits = misfitsOf(session, refusal);
          const isWhole = misfits.every(({ path }) => !path);
          const where = isWhole
            ? ""
            : `, in ${counted(misfits.length, "place")}`;
          // The misfits show the parts, so a name says more than a long value.
          const name =
            target.aliasSymbol && !target.aliasTypeArguments && !isWhole
              ? marked(target.aliasSymbol.name)
              : session.values.quoted(target);
          return {
            explanation: `The ${wanted.what} does not fit ${name}${where}.`,
            misfits,
          };
        },
      };
    },
  };
}

/** The rule, if `written` is `object[key]` and the key is a union. */
function writeRules(session: Session, written: ts.Node): Rule[] {
  if (!ts.isElementAccessExpression(written)) return [];
  const { checker, internals } = session;
  const object = checker.getTypeAtLocation(written.expression);
  const key = checker.getTypeAtLocation(written.argumentExpression);
  const types = (key.isUnion() ? key.types : [])
    .filter((member) => internals.isTypeUsableAsPropertyName(member))
    .map((member) => internals.getPropertyNameFromType(member))
    .flatMap((name) => internals.getPropertyOfType(object, name) ?? [])
    .map((property) => checker.getTypeOfSymbol(property));
  const distinct = [...new Set(types)];
  return distinct.length > 1 ? [writeRule(session, distinct)] : [];
}

function wantedBy(session: Session, { node, target }: Refusal): Wanted {
  const isPassedOn = (each: ts.Node): boolean =>
    ts.isParenthesizedExpression(each) || ts.isConditionalExpression(each);
  const user =
    ts.findAncestor(node.parent, (each) => !isPassedOn(each)) ?? node;
  const written = (what: string, type: ts.TypeNode | undefined): Wanted => ({
    what,
    place: () =>
      type && typePlace("operand", { node: type, scope: session.outermost }),
  });
  if (ts.isBinaryExpression(user)) {
    return {
      what: "written value",
      place: () => ({
        ...valuePlace(session, "operand", user.left),
        evaluate: () => target,
      }),
      rules: () => writeRules(session, user.left),
    };
  }
  if (ts.isReturnStatement(user) || ts.isArrowFunction(user)) {
    const { type } = ts.findAncestor(user, ts.isFunctionLike) ?? {};
    return written("returned value", type);
  }
  if (ts.isJsxAttributes(node)) return written("props object", undefined);
  if (ts.isSatisfiesExpression(user)) return written("value", user.type);
  return ts.hasOnlyExpressionInitializer(user)
    ? written("initial value", (user as ts.VariableDeclaration).type)
    : written("value", undefined);
}

/** An initializer, a `return`, a write or a `satisfies` that the compiler refused. */
export function assignmentPlace(session: Session, refusal: Refusal): Place {
  return mismatchPlace(refusal, wantedBy(session, refusal));
}

export function argumentPlace(refusal: RefusedArgument): Place {
  const { signature, position } = refusal;
  const parameter =
    typeof position === "number" ? signature.parameters[position] : undefined;
  const { type, dotDotDotToken } = (parameter?.valueDeclaration ??
    {}) as Partial<ts.ParameterDeclaration>;
  return {
    ...mismatchPlace(refusal, {
      what: "argument",
      place: (site) =>
        type && !dotDotDotToken
          ? typePlace("operand", {
              node: type,
              scope: signatureScope(site.session, signature),
            })
          : undefined,
    }),
    caption: `${positionName(position)} does not fit`,
  };
}
