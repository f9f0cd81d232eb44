/** The rules behind steps that are right and still surprise. Each has an entry in Concepts. */
import ts from "typescript";
import { marked } from "../marked-text.js";
import type { Signature } from "./internals.js";
import type { Session } from "./session.js";
import type { Rule } from "./step.js";
import { joined, listed, shortened } from "./words.js";

const mostKeys = 5;

function rule(entry: string, sentence: string): Rule {
  return { sentence, link: `/guide/concepts#${entry}` };
}

function quotedAll({ values }: Session, types: readonly ts.Type[]): string {
  return joined(
    types
      .slice(0, mostKeys)
      .map((type) => values.quoted(type))
      .concat(types.length > mostKeys ? ["others"] : []),
  );
}

export function overloadRule(
  { checker }: Session,
  read: Signature,
  unread: number,
): Rule {
  const text = marked(shortened(checker.signatureToString(read), 80));
  return rule(
    "overloads",
    `\`infer\` reads only the last overload of a function. It skipped ${unread}, and read ${text}.`,
  );
}

export function erasedRule(session: Session, read: Signature): Rule {
  const { checker, values } = session;
  const changes = (read.typeParameters ?? []).map((parameter) => {
    const base =
      checker.getBaseConstraintOfType(parameter) ?? checker.getUnknownType();
    return `\`${parameter.symbol.name}\` became ${values.quoted(base)}`;
  });
  return rule(
    "erased-signature",
    `\`infer\` erases a generic signature, by putting each type parameter's constraint in its place: ${joined(changes)}.`,
  );
}

export function intersectedRule(
  session: Session,
  name: string,
  candidates: readonly ts.Type[],
): Rule {
  return rule(
    "several-candidates",
    `Candidates in parameter position are intersected, and \`${name}\` has ${quotedAll(session, candidates)}.`,
  );
}

export function undistributedRule(left: string, fitting: string): Rule {
  return rule(
    "turn-it-off",
    `This test did not distribute, because ${marked(left)} is not a naked type parameter. The union failed as a whole, though ${fitting} alone would pass.`,
  );
}

export function indexRule({ values }: Session, source: ts.Type): Rule {
  const isClass = (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
  return rule(
    "implicit-index-signature",
    `${isClass ? "A class" : "An interface"} has no implicit index signature, so ${values.quoted(source)} does not fit one. An alias of an object type with the same properties would.`,
  );
}

export function swallowedRule(names: readonly string[]): Rule {
  const more = names.length > mostKeys ? " among others" : "";
  return rule(
    "swallowed-keys",
    `An index signature swallowed the keys ${listed(names.slice(0, mostKeys))}${more}: \`keyof\` gives \`string | number\`, which has no trace of them.`,
  );
}

/** Two declarations of a property that no value can both fit. */
export function clashRule(
  session: Session,
  name: string,
  types: readonly ts.Type[],
  emptiesAll: boolean,
): Rule {
  const effect = emptiesAll ? "the whole intersection" : "that property";
  return rule(
    "empty-intersection",
    `The property ${marked(name)} must be ${quotedAll(session, types)} at once, which makes ${effect} \`never\`.`,
  );
}

export function writeRule(session: Session, types: readonly ts.Type[]): Rule {
  return rule(
    "union-write",
    `A write through a union of keys must fit each of their properties: ${quotedAll(session, types)} at once.`,
  );
}
