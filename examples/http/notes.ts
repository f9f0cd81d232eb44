import type { RequestListener } from "node:http";
import type { InferRecord } from "type-anatomy/fields";
import type { EntityRoutes } from "type-anatomy/http";
import { entity } from "../fields/entity.js";
import { f } from "../fields/field.js";
import { createListener, HttpError, interceptorsFor } from "./server.js";

export const note = entity("note", {
  text: f.text,
  done: f.boolean.default(false),
});

export type Note = InferRecord<typeof note>;
export type NotesApi = EntityRoutes<[typeof note]>;

/** Anyone may read. Writing needs `token`. Each use of one note goes in `audit`. */
export function createNotesServer(
  token: string,
  audit: string[],
): RequestListener {
  const notes = new Map<string, Note>();
  let lastId = 0;

  function find(id: string): Note {
    const found = notes.get(id);
    if (!found) throw new HttpError(404, `No note ${id}`);
    return found;
  }

  function save(values: Omit<Note, "updatedAt">): Note {
    const saved = { ...values, updatedAt: new Date() };
    notes.set(saved.id, saved);
    return saved;
  }

  const interceptors = interceptorsFor<NotesApi>()({
    before: [
      {
        matcher: ({ method }) => method !== "GET",
        handler({ headers }) {
          if (headers.authorization !== token)
            throw new HttpError(401, "Sign in");
        },
      },
      {
        matcher: /:id$/,
        handler: (context) =>
          context.path === "/note/:id" && find(context.params.id),
      },
    ],
    after: [
      {
        matcher: "/note/*",
        handler: ({ method, params }) => audit.push(`${method} ${params.id}`),
      },
    ],
  });

  return createListener<NotesApi>(
    {
      "/note": {
        GET: ({ query }) =>
          [...notes.values()].filter(({ text }) =>
            text.includes(query.get("text") ?? ""),
          ),
        POST: ({ body: { text, done = false } }) =>
          save({ id: String(++lastId), text, done, createdAt: new Date() }),
      },
      "/note/:id": {
        GET: ({ params }) => find(params.id),
        PATCH({ params, body }) {
          const old = find(params.id);
          return save({
            ...old,
            text: body.text ?? old.text,
            done: body.done ?? old.done,
          });
        },
        DELETE({ params }) {
          notes.delete(params.id);
          return null;
        },
      },
    },
    interceptors,
  );
}
