import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
  InferRecord,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", {
  name: f.string,
  posts: f.hasMany((): AnyEntity => post),
}).timestamps(false);
const post = entity("post", {
  author: f.belongsTo(() => user),
  parent: f.belongsTo((): AnyEntity => post).optional(),
})
  .timestamps(false)
  .rules({ update: ({ user, record }) => record.authorId === user?.id });

test("asks only for a name and a state", () => {
  expectTypeOf<AnyEntity>().toEqualTypeOf<{
    readonly name: string;
    readonly "~state": { fields: object; timestamps: object };
  }>();
});

test("entities refer to each other, and to themselves, with no any", () => {
  expectTypeOf<InferRecord<typeof user>>().toEqualTypeOf<{
    id: string;
    name: string;
  }>();
  expectTypeOf<InferRecord<typeof post>>().toEqualTypeOf<{
    id: string;
    authorId: string;
    parentId: string | null;
  }>();
});

test("every entity fits, and nothing else", () => {
  [user, post] satisfies AnyEntity[];
  // @ts-expect-error A name alone is no entity.
  ({ name: "user" }) satisfies AnyEntity;
});
