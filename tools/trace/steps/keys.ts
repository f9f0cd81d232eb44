import ts from "typescript";
import { marked } from "../../marked-text.js";
import type { MappedType } from "../internals.js";
import { keyOfName } from "../origin/route.js";
import type { Scope } from "../scope.js";
import type { Session } from "../session.js";
import type { Site } from "../site.js";
import type { Key } from "../step.js";
import { operandOf, type Written } from "./type.js";

/** What the result of a mapped type holds for one key. */
interface Outcome {
  readonly name: ts.Type;
  readonly type: ts.Type;
  readonly modifiers: Key["modifiers"];
  /** What the key parameter is in the value: a union, if several keys got this name. */
  readonly keys: ts.Type;
}

export interface Row {
  readonly key: ts.Type;
  /** Absent if the key is dropped. */
  readonly outcome: () => Outcome | undefined;
  /** Other parameters that the compiler sets for this row. */
  readonly overrides?: readonly (readonly [ts.Type, ts.Type])[];
}

/** Whether a row may make the member that has this key in a `Route`. */
export function makes(
  { internals }: Session,
  row: Row | undefined,
  key: string,
): boolean {
  const name = row?.outcome()?.name;
  return (name ? membersOf(name) : []).some((each) =>
    key.startsWith(".") && internals.isTypeUsableAsPropertyName(each)
      ? keyOfName(internals.getPropertyNameFromType(each)) === key
      : key === "<0>" || !internals.isTypeUsableAsPropertyName(each),
  );
}

function modifiersOf(
  has: Partial<Record<Key["modifiers"][number], unknown>>,
): Key["modifiers"] {
  return (["readonly", "optional", "rest"] as const).filter(
    (name) => has[name],
  );
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  if (type.isUnion()) return type.types;
  return type.flags & ts.TypeFlags.Never ? [] : [type];
}

/** The scope inside a mapped type, in which its key parameter is `key`. */
export function scopeOfKey(
  { checker }: Session,
  { node, scope }: Written<ts.MappedTypeNode>,
  key: ts.Type,
  overrides: Row["overrides"] = [],
): Scope {
  const parameter = checker.getTypeAtLocation(node.typeParameter.name);
  const all = new Map([[parameter, key], ...overrides]);
  return scope.flattenedAt(node.typeParameter, all);
}

/** The keys that the compiler goes through, in its order. */
function keysOf({ checker, internals }: Session, type: MappedType): ts.Type[] {
  if (!internals.isMappedTypeWithKeyofConstraintDeclaration(type)) {
    const constraint = internals.getConstraintTypeFromMappedType(type);
    return [...membersOf(internals.getLowerBoundOfKeyType(constraint))];
  }
  const keys: ts.Type[] = [];
  internals.forEachMappedTypePropertyKeyTypeAndIndexSignatureKeyType(
    checker.getApparentType(internals.getModifiersTypeFromMappedType(type)),
    ts.TypeFlags.StringOrNumberLiteral | ts.TypeFlags.UniqueESSymbol,
    false,
    (key) => keys.push(key),
  );
  // A private property has no key.
  return keys.filter(({ flags }) => !(flags & ts.TypeFlags.Never));
}

/** The rows of a mapped type whose result is an object type. */
export function keyRows(
  session: Session,
  written: Written<ts.MappedTypeNode>,
  type: MappedType,
): Row[] {
  const { checker, internals } = session;
  const { nameType, type: value } = written.node;

  function entry(name: ts.Type, key: ts.Type): Omit<Outcome, "name">[] {
    if (!internals.isTypeUsableAsPropertyName(name)) {
      const isValid =
        internals.isValidIndexKeyType(name) ||
        name.flags & (ts.TypeFlags.Any | ts.TypeFlags.Enum);
      const index = isValid && internals.getApplicableIndexInfo(type, name);
      if (!index) return [];
      // An index signature joins the values of all its keys, so show this key's own.
      const own = value && scopeOfKey(session, written, key).typeOf(value);
      const modifiers = modifiersOf({ readonly: index.isReadonly });
      return [{ type: own ?? index.type, modifiers, keys: key }];
    }
    const text = internals.getPropertyNameFromType(name);
    const property = internals.getPropertyOfObjectType(type, text);
    if (!property) return [];
    const modifiers = modifiersOf({
      readonly: internals.isReadonlySymbol(property),
      optional: property.flags & ts.SymbolFlags.Optional,
    });
    const keys = internals.getSymbolLinks(property).keyType ?? key;
    return [{ type: checker.getTypeOfSymbol(property), modifiers, keys }];
  }

  return keysOf(session, type).map((key) => ({
    key,
    outcome() {
      const name = nameType
        ? scopeOfKey(session, written, key).typeOf(nameType)
        : key;
      const [first] = membersOf(name).flatMap((each) => entry(each, key));
      return first && { ...first, name };
    },
  }));
}

/** The rows of a mapped type that turns one tuple or array into another. */
export function elementRows(
  { checker, internals }: Session,
  parameter: ts.Type,
  input: ts.Type,
  result: ts.Type,
): Row[] | undefined {
  const elementsOf = (type: ts.Type): readonly ts.Type[] =>
    checker.getTypeArguments(type as ts.TypeReference);
  const number = checker.getNumberType();
  const row = (
    key: ts.Type,
    type: ts.Type,
    modifiers: Key["modifiers"],
  ): Row => ({
    key,
    outcome: () => ({ name: key, type, modifiers, keys: key }),
  });
  if (checker.isArrayType(result) && !checker.isTupleType(input)) {
    const readonly = result.symbol.name === "ReadonlyArray";
    return elementsOf(result).map((type) =>
      row(number, type, modifiersOf({ readonly })),
    );
  }
  if (!checker.isTupleType(input) || !checker.isTupleType(result)) {
    return undefined;
  }
  const before = (input as ts.TupleTypeReference).target;
  const after = (result as ts.TupleTypeReference).target;
  if (before.combinedFlags & ts.ElementFlags.Variadic) return undefined;
  if (before.elementFlags.length !== after.elementFlags.length)
    return undefined;
  return after.elementFlags.map((flags, index) => {
    const type = elementsOf(result)[index] ?? result;
    const modifiers = modifiersOf({
      readonly: after.readonly,
      optional: flags & ts.ElementFlags.Optional,
      rest: flags & ts.ElementFlags.Rest,
    });
    if (index < before.fixedLength) {
      return row(checker.getStringLiteralType(String(index)), type, modifiers);
    }
    // From a rest element on, no index is known, so each is mapped as an array.
    const array = internals.createArrayType(elementsOf(input)[index] ?? input);
    return { ...row(number, type, modifiers), overrides: [[parameter, array]] };
  });
}

function explain({ from, to, modifiers }: Key, isShared: boolean): string {
  if (!to)
    return "This key's new name is `never`, or no valid key, so it is dropped.";
  const name =
    to.text === from.text
      ? "keeps its name"
      : `is renamed to ${marked(to.text)}`;
  const marks =
    modifiers.length > 0
      ? ` In the result it is ${modifiers.join(" and ")}.`
      : "";
  const shared = isShared
    ? " Several keys get this name, so the value is worked out for their union."
    : "";
  return `This key ${name}.${marks}${shared}`;
}

export function keySite(
  parent: Site,
  written: Written<ts.MappedTypeNode>,
  { key, outcome: outcomeOf, overrides }: Row,
): Site {
  const { session } = parent;
  const { checker, values } = session;
  const { node } = written;
  return parent.part({
    role: "row",
    node: node.typeParameter,
    caption: "key",
    label: () => values.of(key).text,
    evaluate: () => outcomeOf()?.type ?? checker.getNeverType(),
    open(site) {
      const outcome = outcomeOf();
      const partOf = (
        type: ts.TypeNode,
        keys: ts.Type,
        caption: string,
      ): Site =>
        operandOf(
          site,
          type,
          scopeOfKey(session, written, keys, overrides),
          caption,
        );
      const name = node.nameType ? [partOf(node.nameType, key, "name")] : [];
      const value =
        outcome && node.type ? [partOf(node.type, outcome.keys, "value")] : [];
      const isShared = outcome !== undefined && outcome.keys !== key;
      return {
        kind: "key",
        parts: () => [...name, ...value],
        feeders: () => (outcome ? value : name),
        facts() {
          const facts: Key = {
            from: values.of(key),
            ...(outcome && { to: values.of(outcome.name) }),
            modifiers: outcome?.modifiers ?? [],
          };
          return {
            explanation: explain(facts, isShared),
            ...(isShared && { notable: true }),
            key: facts,
          };
        },
      };
    },
  });
}
