import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  DefineInterceptors,
  InterceptorContext,
  Interceptors,
} from "type-anatomy/http";

interface Api {
  "/users": {
    GET: { response: string[] };
    POST: { body: { name: string }; response: number };
  };
  "/users/:id": { GET: { response: string } };
  "/posts/:slug/comments": { GET: { response: boolean } };
}

declare const define: DefineInterceptors<Api>;
const handler = () => {};

test("each glob narrows its own handler", () => {
  const interceptors = define({
    before: [
      {
        matcher: "/users/*",
        handler({ path, params }) {
          expectTypeOf(path).toEqualTypeOf<"/users/:id">();
          expectTypeOf(params).toEqualTypeOf<{ id: string }>();
        },
      },
      {
        matcher: "/*/comments",
        handler: async ({ params }) =>
          expectTypeOf(params).toEqualTypeOf<{ slug: string }>(),
      },
    ],
    after: [
      {
        matcher: "/users",
        handler: ({ returned }) =>
          expectTypeOf(returned).toEqualTypeOf<string[] | number>(),
      },
    ],
  });
  expectTypeOf(interceptors).toEqualTypeOf<Interceptors<Api>>();
});

test("a RegExp, a predicate or a wide string may match any route", () => {
  type Any = InterceptorContext<Api>;
  define({
    before: [
      {
        matcher: /users/,
        handler: (context) => expectTypeOf(context).toEqualTypeOf<Any>(),
      },
      {
        matcher: (context) => context.method === "POST",
        handler: (context) => expectTypeOf(context).toEqualTypeOf<Any>(),
      },
      {
        matcher: String(1),
        handler: (context) => expectTypeOf(context).toEqualTypeOf<Any>(),
      },
      { matcher: "*:id", handler: ({ params }) => params.id },
    ],
    after: [
      {
        matcher: ({ returned }) => returned === 0,
        handler: ({ returned }) => returned,
      },
    ],
  });
});

test("takes empty, missing and readonly lists", () => {
  define({});
  define({ before: [], after: [] });
  define({ before: [], after: [] } as const);
  const shared = [{ matcher: "*comments", handler }] as const;
  define({ before: shared, after: shared });
});

test("rejects a glob that matches no route, and other matchers", () => {
  define({
    before: [
      { matcher: "/users/*", handler },
      // @ts-expect-error No route matches.
      { matcher: "/user/*", handler },
    ],
  });
  // @ts-expect-error Globs match declared paths, not URLs.
  define({ after: [{ matcher: "/users/7", handler }] });
  // @ts-expect-error A number is no matcher.
  define({ before: [{ matcher: 1, handler }] });
  // @ts-expect-error A predicate answers with a boolean.
  define({ before: [{ matcher: () => "yes", handler }] });
});

test("only after handlers have returned", () => {
  define({ after: [{ matcher: "*", handler: (all) => all.returned }] });
  // @ts-expect-error Nothing has been returned yet.
  define({ before: [{ matcher: "*", handler: (all) => all.returned }] });
});

test("refuses a list that is empty in some runs", () => {
  const on = Date.now() > 0;
  define({ before: on ? [{ matcher: "*", handler: (_) => 1 }] : undefined });
  // @ts-expect-error No glob is inferred beside a `[]`.
  define({ before: on ? [{ matcher: "*", handler: (_) => 1 }] : [] });
});

test("takes matchers and lists that vary", () => {
  const on = Date.now() > 0;
  define({
    before: [
      {
        matcher: on ? "/users/*" : "/posts/*",
        handler: ({ path }) =>
          expectTypeOf(path).toEqualTypeOf<
            "/users/:id" | "/posts/:slug/comments"
          >(),
      },
      {
        matcher: on ? "/users/*" : /posts/,
        handler: ({ path }) => expectTypeOf(path).toEqualTypeOf<keyof Api>(),
      },
    ],
    after: on
      ? [
          {
            matcher: "/users/*",
            handler: ({ path }) =>
              expectTypeOf(path).toEqualTypeOf<"/users/:id">(),
          },
        ]
      : undefined,
  });
  define({
    ...(on && {
      before: [
        {
          matcher: "/users/*",
          handler: ({ path }) => expectTypeOf(path).toEqualTypeOf<keyof Api>(),
        },
      ],
    }),
  });
  define({
    before: [
      on ? { matcher: "/users", handler } : { matcher: "/posts/*", handler },
    ],
  });
  define({
    before: [
      { matcher: "/users", handler },
      ...(on ? [{ matcher: "/posts/*", handler }] : []),
    ],
  });
  // @ts-expect-error One of the two globs matches no route.
  define({ before: [{ matcher: on ? "/users" : "/user", handler }] });
});

test("gives handlers and predicates the application's context", () => {
  interface App {
    user?: { name: string };
  }
  const defineOwn = {} as DefineInterceptors<Api, App>;
  const interceptors = defineOwn({
    before: [
      {
        matcher: "/users/*",
        handler(context) {
          expectTypeOf(context).toEqualTypeOf<
            InterceptorContext<Api, "before", "/users/*", App>
          >();
          context.user = { name: context.params.id };
        },
      },
    ],
    after: [
      {
        matcher: ({ user }) => user !== undefined,
        handler: ({ user }) => expectTypeOf(user).toEqualTypeOf<App["user"]>(),
      },
    ],
  });
  expectTypeOf(interceptors).toEqualTypeOf<
    Interceptors<Api, unknown[], unknown[], App>
  >();
  // @ts-expect-error This application declares no user.
  define({ before: [{ matcher: "*", handler: (all) => all.user }] });
});
