import type { IndexKeys } from "../internal/keys.js";
import type { LowestCharacter } from "../union/lowest-character.js";
import type { LastMember } from "../union/peel.js";

/** For each name, a union of names. */
type Table = Record<string, string>;

/** Each name with the union of its dependencies. Numeric names become text. */
type EdgesOf<Graph> = {
  [Name in keyof Graph as `${Name & (string | number)}`]: Extract<
    Extract<Graph[Name], readonly unknown[]>[number],
    string
  >;
};

/** `[Name, never]` gives an entry even to a name that nothing depends on. */
type ReversedPairs<
  Edges extends Table,
  Name extends string,
> = Name extends unknown ? [Edges[Name], Name] | [Name, never] : never;

/** The graph with every arrow turned round. Equal keys merge into a union. */
type Reverse<Edges extends Table, Names extends string> = {
  [Pair in ReversedPairs<Edges, Names> as Pair[0]]: Pair[1];
};

/**
 * Keeps the names that depend on a kept name, until no more drop out. Each of
 * those that remain leads into a cycle. A round is one lookup, however many
 * paths the graph has.
 */
type Unsettled<Dependents extends Table, Names extends string> = [
  Names,
] extends [Dependents[Names]]
  ? Names
  : Unsettled<Dependents, Dependents[Names]>;

type CharacterAfter<
  Name,
  Start extends string,
> = Name extends `${Start}${infer Next}${string}` ? Next : never;

/** The lowest character, or if the table has none of them, any one. */
type NextCharacter<Characters extends string> =
  LowestCharacter<Characters> extends never
    ? LastMember<Characters> & string
    : LowestCharacter<Characters>;

/** The name that sorts first, so that the choice is the same on every compiler. */
type First<Names, Start extends string = ""> = Start extends Names
  ? Start
  : First<Names, `${Start}${NextCharacter<CharacterAfter<Names, Start>>}`>;

type DropWhile<Path, Names> = Path extends [Names, ...infer Rest]
  ? DropWhile<Rest, Names>
  : Path;

/**
 * Follows arrows among `Names` until one repeats, and drops those that only led
 * up to it. None is a dead end. With no names to start from, it is `never`.
 */
type Walk<
  Edges extends Table,
  Names,
  Name extends string = First<Names>,
  Path extends string[] = [],
> = Name extends Path[number]
  ? DropWhile<[...Path, Name], Exclude<Path[number], Name>>
  : Walk<Edges, Names, First<Edges[Name] & Names>, [...Path, Name]>;

/** `DependencyCycle`, for a table of unions in place of lists. */
export type FindCycle<
  Edges extends Table,
  Names extends string = keyof Edges & string,
> = [IndexKeys<Names | Edges[Names]>] extends [never]
  ? Walk<Edges, Unsettled<Reverse<Edges, Names>, Names>>
  : string[];

/**
 * The path of a cycle in a dependency graph, or `never` if it has none. The
 * path starts and ends with the same name. Of several cycles, it is the one
 * reached by always taking the name that sorts first. A dependency with no
 * entry is a leaf. A graph with a name as wide as `string` cannot be searched,
 * and gives `string[]`.
 *
 * @typeParam Graph - For each name, a list of the names that it depends on.
 *
 * @example
 * ```ts
 * import type { DependencyCycle } from "type-anatomy/services";
 *
 * type Loop = DependencyCycle<{ a: ["b"]; b: ["a"] }>;
 * //   ^? type Loop = ["a", "b", "a"]
 *
 * type Diamond = DependencyCycle<{ a: ["b", "c"]; b: ["d"]; c: ["d"] }>;
 * //   ^? type Diamond = never
 * ```
 */
// The `infer` tells generic code that the result is a list of strings.
export type DependencyCycle<
  Graph extends {
    [Name in keyof Graph]: readonly (string | undefined)[] | undefined;
  },
> = Graph extends unknown
  ? FindCycle<EdgesOf<Graph>> extends infer Path extends string[]
    ? Path
    : never
  : never;

export {};
