/** Modules that call into validators, whose signatures are among the hardest in use. */
export const validatorCalls = {
  "zod.calls.ts": `import { z } from "zod";
const user = z.object({
  id: z.string().min(1).brand("Id"),
  age: z.coerce.number().int().optional().default(3),
  role: z.enum(["admin", "guest"]),
  tags: z.array(z.literal("a")).readonly(),
  pair: z.tuple([z.string(), z.number()], z.boolean()),
  scores: z.record(z.string(), z.number()),
});
const shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("circle"), radius: z.number() }),
  z.object({ kind: z.literal(["square", "box"]), side: z.number() }),
]);
const short = user.pick({ id: true, role: true }).extend({ shape }).partial();
const length = z.string().transform((text) => text.length).pipe(z.number()).refine((count) => count > 0);
export const results = [short.parse({}), length.safeParse(""), z.union([user, z.null()]).nullable()];`,
  "valibot.calls.ts": `import * as v from "valibot";
const user = v.object({
  id: v.pipe(v.string(), v.minLength(1), v.brand("Id")),
  age: v.optional(v.number(), 3),
  role: v.picklist(["admin", "guest"]),
  tags: v.array(v.literal("a"), "Not a list"),
  pair: v.tuple([v.string(), v.number()]),
  scores: v.record(v.string(), v.number()),
});
const shape = v.variant("kind", [
  v.object({ kind: v.literal("circle"), radius: v.number() }),
  v.object({ kind: v.literal("square"), side: v.number() }),
]);
const length = v.pipe(v.string(), v.trim(), v.transform((text) => text.length), v.check((count) => count > 0));
export const results = [v.parse(v.partial(v.pick(user, ["id"])), {}), v.safeParse(length, ""), v.nullable(shape)];`,
  "arktype.calls.ts": `import { scope, type } from "arktype";
const user = type({ id: "string > 0", "age?": "number.integer", role: "'admin' | 'guest'", tags: "string[]" });
const shape = type({ kind: "'circle'", radius: "number" }).or({ kind: "'square'", side: "number" });
const length = type("string").pipe((text) => text.length).narrow((count) => count > 0);
const tree = scope({ node: { value: "number", children: "node[]" } }).export();
export const results = [
  user.pick("id", "role").and({ shape }).partial().assert({}),
  length(""),
  tree.node.array(),
  type("string", "|", "number"),
  type.enumerated("a", 1),
];`,
};
