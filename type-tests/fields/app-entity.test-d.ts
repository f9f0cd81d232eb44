import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  AppEntity,
  DefineEntity,
  FieldBuilders,
  InferRecord,
  PolicyRole,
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
declare const on: boolean;

const fields = { title: f.string, due: f.datetime.optional() };
const stamped = entity("loan", fields);
const loan = stamped.noTimestamps();

type Fields = typeof fields;
type Loan<
  Timestamps extends string = never,
  Actions extends string = never,
  Optional extends string = never,
> = AppEntity<App, "loan", Fields, Timestamps, Actions, Optional>;
interface LoanRecord {
  id: string;
  title: string;
  due: Date | null;
}

test("has its name and fields, and carries its state", () => {
  expectTypeOf<
    Pick<typeof stamped, "name" | "config" | "~state">
  >().toEqualTypeOf<{
    readonly name: "loan";
    readonly config: { readonly fields: Fields };
    readonly "~state": {
      fields: Fields;
      timestamps: { createdAt: Date; updatedAt: Date };
      actions: never;
      app: App;
    };
  }>();
});

test("noTimestamps is timestamps(false)", () => {
  expectTypeOf(loan).toEqualTypeOf<Loan>();
  expectTypeOf(stamped.timestamps(false)).toEqualTypeOf<Loan>();
  expectTypeOf<InferRecord<typeof loan>>().toEqualTypeOf<LoanRecord>();
});

test("timestamps are renamed, and optional if they vary", () => {
  expectTypeOf(loan.timestamps({ createdAt: "lent" })).toEqualTypeOf<
    Loan<"lent" | "updatedAt">
  >();
  expectTypeOf(loan.timestamps(on ? false : {})).toEqualTypeOf<
    Loan<never, never, "createdAt" | "updatedAt">
  >();
  // @ts-expect-error A field has that name.
  loan.timestamps({ createdAt: "due" });
});

test("instruction, build and the shared methods leave the type alone", () => {
  const chained = loan
    .instruction("Books that are out")
    .namespace("desk")
    .rules({})
    .validate(() => true, "Never fails")
    .build();
  expectTypeOf(chained).toEqualTypeOf<Loan>();
});

test("rules know the application's user and roles", () => {
  loan.rules({
    create: "clerk",
    delete: ["clerk", "admin"],
    read: ({ user }) => {
      expectTypeOf(user).toEqualTypeOf<Member | null>();
      return true;
    },
  });
  // @ts-expect-error The role is misspelt.
  loan.rules({ delete: ["clrek"] });
});

test("validate takes any answer but nothing", () => {
  loan.validate(({ title, due }) => title === "" || due, "Needs a date");
  // @ts-expect-error The check forgets to return its answer.
  loan.validate(() => {}, "Needs a date");
});

test("an action is a function of the context, or a finished chain", () => {
  type Run = (context: {
    readonly user: Member | null;
    readonly input: unknown;
    readonly resourceId: string;
    readonly record: LoanRecord;
    log: string[];
  }) => unknown;
  type Action = Parameters<typeof loan.action>[1];
  expectTypeOf<Exclude<Action, { run: unknown }>>().toEqualTypeOf<Run>();
  expectTypeOf<Extract<Action, { run: unknown }>>().toEqualTypeOf<{
    readonly handler?: { error: "An action must end with a call of handler()" };
    readonly needsRecord: boolean;
    readonly roles: readonly (PolicyRole | "clerk")[];
    readonly run: Run;
  }>();
});

test("the names of actions add up, and last through the chain", () => {
  const acting = loan
    .timestamps({ createdAt: on ? "a" : "b" })
    .action("renew", ({ record }) => record.due)
    .actions({ close: ({ log }) => log.pop() })
    .action("waive", () => 1);
  type Names = "renew" | "close" | "waive";
  expectTypeOf(acting).toEqualTypeOf<Loan<"updatedAt", Names, "a" | "b">>();
  expectTypeOf(acting.noTimestamps()).toEqualTypeOf<Loan<never, Names>>();
});

test("takes an interface of actions", () => {
  interface Actions {
    readonly renew: () => number;
  }
  expectTypeOf(loan.actions({} as Actions)).toEqualTypeOf<
    Loan<never, "renew">
  >();
  type Table = Pick<Parameters<typeof loan.actions<"renew">>[0], "renew">;
  expectTypeOf<Table>().toEqualTypeOf<Readonly<Table>>();
  // @ts-expect-error A number is no action.
  loan.actions({ renew: 1 });
});

test("refuses an action that may be absent", () => {
  const run = () => 1;
  loan.action("a", run).actions({ b: run });
  // @ts-expect-error Only one of the two names is added.
  loan.action(on ? "a" : "b", run);
  // @ts-expect-error The name is not known.
  loan.action(String(1), run);
  // @ts-expect-error `b` is spread in under a condition.
  loan.actions({ a: run, ...(on && { b: run }) });
});
