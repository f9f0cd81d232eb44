import type {
  AnyEntity,
  DefineEntity,
  FieldBuilders,
} from "type-anatomy/fields";
import type {
  ClientMiddleware,
  DefineInterceptors,
  EntityRoutes,
  FetchError,
  FetchOptions,
  FetchResult,
  HttpMethod,
  HttpResponse,
  InterceptorContext,
  MatchesGlob,
  RequestContext,
  ResponseInterceptor,
  RouteParams,
  TypedFetch,
  UrlFetch,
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

// Each of these is generic in one part of an argument.
type Notes = EntityRoutes<[typeof note]>;

export const list = <Path extends "/note">(
  path: Path,
  options?: FetchOptions<Notes, Path>,
) => api(path, options);

export const remove = <Path extends "/note/:id">(path: Path, id: string) =>
  api(path, { method: "DELETE", params: { id } });

export const create = <Text extends string>(text: Text) =>
  api("/note", { method: "POST", body: { text } });

export const paged = <Page extends number>(page: Page) =>
  api("/note", { query: { page } });

export const guard = <Handler extends () => void>(handler: Handler) =>
  make<DefineInterceptors<Notes>>().value({
    before: [{ matcher: "/note/*", handler }],
  });

export const paramsUnder = <Base extends string>(base: Base) =>
  paramsOf(`${base}/:id` as const);

export const passOn = <Response extends HttpResponse>(
  response: Response,
  context: RequestContext,
) => ({
  sent: make<ClientMiddleware<Response>>().value(context, () =>
    Promise.resolve(response),
  ),
  seen: make<ResponseInterceptor<Response>>().value(response, context, 1),
});

// Also with `exactOptionalPropertyTypes`, a query value may be `undefined`.
export const unpaged = api("/note", { query: { page: undefined } });

// So may a signal and the credentials.
export const plain = api("/note", {
  signal: undefined,
  credentials: undefined,
});

export const connectByUrl = <Routes extends object>(
  fetch: TypedFetch<Routes>,
) => make<UrlFetch<Routes>>(fetch).value;

export const byId = (id: string) => connectByUrl(api)(`/note/${id}`);

export const rename = <Text extends string>(text: Text) =>
  connectByUrl(api)("/note/1", { method: "PATCH", body: { text } });

export const parsedSteps = <Data>(data: Data) => {
  const step: ClientMiddleware<FetchResult<Data>> = (request) =>
    request.abort({ data, error: null });
  return (...given: Parameters<typeof step>) => ({
    given,
    sent: step(...given),
  });
};

export const guardWith = <User>(user: User) =>
  make<DefineInterceptors<Notes, { user: User }>>(user).value({
    before: [{ matcher: "/note/*", handler: (context) => context.user }],
  });

export const contextWith = <App extends { user: string }>(app: App) =>
  make<InterceptorContext<Notes, "before", "*", App>>(app);
