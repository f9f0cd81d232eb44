import { expectError, expectType } from "tsd";
import type {
  DefineEntity,
  FieldBuilders,
  ReadableBy,
  SearchOptions,
  SearchResult,
  WritableBy,
} from "type-anatomy/fields";

declare const f: FieldBuilders;
declare const entity: DefineEntity;

const user = entity("user", {
  bio: f.text.searchable().embedding(),
  hash: f.string.omit(),
  notes: f.text.adminOnly(),
});

declare const own: ReadableBy<typeof user, "owner">;
declare const hit: SearchResult<[typeof user]>;
declare function save(input: WritableBy<typeof user, "owner">): number;
declare function search(options: SearchOptions<[typeof user]>): number;

expectType<string>(own.bio);
expectType<"bio">(hit.metadata.field);
expectType<number>(save({ bio: "", hash: "" }));
expectType<number>(search({ mode: "text", entityData: {} }));

expectError(entity("User", {}));
expectError(entity("user", { id: f.string }));
expectError(f.int.trim());
expectError(f.int.default("0"));
expectError(user.ownedBy("bio"));
expectError(own.hash);
expectError(own.notes);
expectError(save({ bio: "", hash: "", id: "1" }));
expectError(search({ mode: "text" }));
expectError(hit.textScore);
