import { expectError, expectType } from "tsd";
import type {
  Entity,
  KeysOfTypes,
  Methods,
  MethodsContext,
  ResolvedMethods,
  SyncKey,
} from "type-anatomy";

interface User {
  name: string;
}

declare function createUser<M extends Methods<User> | undefined>(config: {
  methods?: M;
}): User & ResolvedMethods<User, M>;

// Methods: `this` is the data, and every value is a function.
const user = createUser({
  methods: {
    greet() {
      expectType<string>(this.name);
      expectError(this.age);
      return this.name;
    },
    update: () => 1,
  },
});
expectError(createUser({ methods: { greet: "Hello" } }));

// ResolvedMethods: only what the entity will have can be called.
expectType<string>(user.greet());
expectError(user.greet("Hello"));
expectError(user.update());
expectType<string>(createUser({}).toJson());
expectError(createUser({}).greet());
expectType<boolean>(user.isSynced("database" as SyncKey));
expectError(user.isSynced("database"));

// MethodsContext: siblings are checked like any other call.
declare function entity<S extends object, M extends object = {}>(
  config: { data: S; methods?: M } & MethodsContext<S, M>,
): S & ResolvedMethods<S, M>;

entity({
  data: { side: 2 },
  methods: {
    scaled(factor: number) {
      return this.side * factor;
    },
    check() {
      expectType<number>(this.scaled(2));
      expectError(this.scaled("2"));
    },
  },
});

// KeysOfTypes and Entity: every name, model and prop is needed.
interface Post {
  post: { type: "post"; props: { title: string } };
}
interface Acl {
  acl: { type: "acl"; props: { readers: string[] } };
}

declare const names: KeysOfTypes<[Post, Acl]>;
declare const acl: Acl["acl"];
declare const post: Post["post"];
declare function save(entity: Entity<[Post, Acl]>): number;

expectType<["post", "acl"]>(names);
expectType<number>(save({ types: names, models: { post, acl } }));
expectError(save({ types: ["post"], models: { post, acl } }));
expectError(save({ types: ["acl", "post"], models: { post, acl } }));
expectError(save({ types: names, models: { post } }));
expectError(
  save({ types: names, models: { acl, post: { type: "post", props: {} } } }),
);
