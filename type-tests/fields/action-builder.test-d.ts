import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ActionBuilder,
  DefineEntity,
  FieldBuilders,
  PolicyRole,
  PolicyUser,
} from "type-anatomy/fields";

interface Member {
  id: string;
  age: number;
}
interface App {
  user: Member;
  role: "clerk";
  context: { log: string[] };
}

declare const f: FieldBuilders<App>;
declare const entity: DefineEntity<App>;
declare const action: () => ActionBuilder<App>;

const loan = entity("loan", { days: f.int }).noTimestamps();

test("a handler is given the user, the input and the application's context", () => {
  expectTypeOf(action().handler(({ log }) => log.length)).toEqualTypeOf<{
    readonly needsRecord: false;
    readonly roles: readonly (PolicyRole | "clerk")[];
    readonly run: (context: {
      readonly user: Member | null;
      readonly input: unknown;
      log: string[];
    }) => number;
  }>();
  (({}) as ActionBuilder).handler((context) => {
    expectTypeOf(context).toEqualTypeOf<{
      readonly user: PolicyUser | null;
      readonly input: unknown;
    }>();
  });
});

test("onResource adds the record and its id", () => {
  expectTypeOf(action().rules("clerk").onResource()).toEqualTypeOf<
    ActionBuilder<App, true>
  >();
  action()
    .onResource()
    .handler(({ resourceId, record }) => {
      expectTypeOf(resourceId).toEqualTypeOf<string>();
      expectTypeOf(record).toEqualTypeOf<Readonly<Record<string, unknown>>>();
    });
  // @ts-expect-error This action is on no resource.
  action().handler(({ resourceId }) => resourceId);
});

test("inside an entity's call, the record is that entity's", () => {
  loan
    .actions({
      renew: action()
        .onResource()
        .handler(({ record }) => {
          expectTypeOf(record).toEqualTypeOf<{ id: string; days: number }>();
        }),
    })
    .action(
      "close",
      action()
        .onResource()
        .handler(({ record }) => {
          expectTypeOf(record).toEqualTypeOf<{ id: string; days: number }>();
        }),
    );
});

test("rules takes the application's roles", () => {
  expectTypeOf<Parameters<ActionBuilder<App>["rules"]>>().toEqualTypeOf<
    (PolicyRole | "clerk")[]
  >();
  action().rules("clerk", "owner");
  // @ts-expect-error The role is misspelt.
  action().rules("clrek");
});

test("an entity takes a finished action whose needs it meets", () => {
  const shared = action()
    .onResource()
    .handler(({ record }) => record.id);
  loan.actions({ shared, count: action().handler(() => 1) });
  // @ts-expect-error The chain has no handler.
  loan.action("renew", action().onResource());
  const mail = ({} as ActionBuilder<{ context: { outbox: 1 } }>).handler(
    () => 1,
  );
  // @ts-expect-error The entity's application has no outbox.
  loan.action("mail", mail);
});
