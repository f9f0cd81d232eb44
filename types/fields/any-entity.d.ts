import type { Builder } from "../internal/builder.js";

/**
 * The constraint that every entity meets. It is also the annotation that lets
 * two entities refer to each other: write `(): AnyEntity => post` on one side.
 *
 * @example
 * ```ts
 * import type { AnyEntity, DefineEntity, FieldBuilders } from "type-anatomy/fields";
 *
 * declare const f: FieldBuilders;
 * declare const entity: DefineEntity;
 *
 * const user = entity("user", { posts: f.hasMany((): AnyEntity => post) });
 * const post = entity("post", { author: f.belongsTo(() => user) });
 *
 * const name = post.name;
 * //    ^? const name: "post"
 * ```
 */
export interface AnyEntity extends Builder<{
  fields: object;
  timestamps: object;
}> {
  readonly name: string;
}
