import type { MembersOfKind, TextOf } from "./member-kind.js";
import type { IsOneMember } from "./peel.js";
import type { LabelOf, Labelled } from "./sort-by-label.js";
import type { IsSingle } from "./sort-strings.js";

/** The names that all members declare. An index signature hides none of them. */
type SharedKeys<Members> = keyof {
  [Key in keyof Members as MembersOfKind<TextOf<Key>, "string">]: unknown;
};

/** The label of exactly one literal, or else `string`. */
type TagLabel<Tag> =
  true extends IsSingle<LabelOf<Tag>> ? LabelOf<Tag> : string;

/** Each member, labelled by its value at `Key`. */
export type Tagged<Members, Key extends string> =
  Members extends Record<Key, infer Tag>
    ? Labelled<TagLabel<Tag>, Members>
    : never;

/**
 * The keys that tell members apart. Their labels are a union: they are not all
 * the same, and none is `string`, which would absorb the others.
 */
export type Discriminants<
  Members,
  Key = SharedKeys<Members>,
> = Key extends string
  ? [Members] extends [Record<Key, string | number>]
    ? IsOneMember<Tagged<Members, Key>["label"]> extends true
      ? never
      : Key
    : never
  : never;

export {};
