import { expectError, expectType } from "tsd";
import type { ServiceContainer } from "type-anatomy/services";

declare const empty: ServiceContainer;

const app = empty
  .register("port", 8080, { tags: ["config"] })
  .register("token", async () => "secret");
const factory = () => 1;

expectType<number>(app.resolve("port"));
expectType<Promise<string>>(app.resolveAsync("token"));
expectType<"port"[]>(app.getByTag("config"));
expectType<number>(
  app.registerMany({ a: { factory, dependencies: ["port"] } }).resolve("a"),
);

expectError(app.resolve("prot"));
expectError(app.resolve("token"));
expectError(app.getByTag("cnofig"));
expectError(app.register("port", 80));
expectError(app.register("a", factory, { dependencies: ["missing"] }));
expectError(app.registerMany({ a: { factory, dependencies: ["a"] } }));
