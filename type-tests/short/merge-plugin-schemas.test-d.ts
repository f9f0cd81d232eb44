import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { MergePluginSchemas } from "type-anatomy/short";

interface Web {
  schema: { HOST: string; PORT: string };
}
interface Ports {
  schema: { PORT: number };
}

test("is one flat object, in which a later plugin wins", () => {
  expectTypeOf<MergePluginSchemas<[Web, Ports]>>().toEqualTypeOf<{
    HOST: string;
    PORT: number;
  }>();
  expectTypeOf<MergePluginSchemas<[Ports, Web]>>().toEqualTypeOf<
    Web["schema"]
  >();
  expectTypeOf<keyof MergePluginSchemas<[]>>().toBeNever();
});

test("takes a readonly list, and drops `readonly` as a spread does", () => {
  type Frozen = readonly [Web, { readonly schema: { readonly PORT: 80 } }];
  expectTypeOf<MergePluginSchemas<Frozen>>().toEqualTypeOf<{
    HOST: string;
    PORT: 80;
  }>();
});

test("rejects a plugin that has no schema", () => {
  expectTypeOf<MergePluginSchemas<[Ports]>>().toEqualTypeOf<{ PORT: number }>();
  // @ts-expect-error: this is the schema itself
  expectTypeOf<MergePluginSchemas<[{ PORT: number }]>>();
});
