import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
} from "type-anatomy/fields";
import type {
  DefineInterceptors,
  EntityRoutes,
  FetchError,
  FetchOptions,
  HttpMethod,
  InterceptorContext,
  MatchesGlob,
  RouteParams,
  TypedFetch,
} from "type-anatomy/http";

declare const f: FieldBuilders;
declare const entity: DefineEntity;
declare function make<Value>(...from: unknown[]): {
  value: Value;
  set(value: Value): void;
};

export const connect = <const Entities extends readonly AnyEntity[]>(
  entities: Entities,
) => make<TypedFetch<EntityRoutes<Entities>>>(entities).value;

export const note = entity("note", { text: f.text });
export const api = connect([note]);
export const notes = api("/note");

export const forward =
  <Routes extends object>(fetch: TypedFetch<Routes>) =>
  <Path extends keyof Routes & string, Method extends HttpMethod = "GET">(
    path: Path,
    options: FetchOptions<Routes, Path, Method>,
  ) =>
    fetch(path, options);

export const paramsOf = <Path extends string>(path: Path) =>
  make<RouteParams<Path>>(path);

export const matches = <Path extends string, Glob extends string>(
  path: Path,
  glob: Glob,
) => make<MatchesGlob<Path, Glob>>(path, glob);

export const contextOf = <Routes extends object, Glob extends string>(
  fetch: TypedFetch<Routes>,
  glob: Glob,
) => make<InterceptorContext<Routes, "after", Glob>>(fetch, glob);

export const interceptors = make<
  DefineInterceptors<EntityRoutes<[typeof note]>>
>().value({
  after: [{ matcher: "/note/*", handler: ({ params }) => params.id }],
});
export const { after } = interceptors;

// Also with `exactOptionalPropertyTypes`, a code may be given as `undefined`.
export const offline: FetchError = {
  status: 0,
  statusText: "",
  message: "Offline",
  code: undefined,
};
