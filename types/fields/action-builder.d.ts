import type { ActionContext } from "./actions.js";
import type { AppRole, AppTypes } from "./app-types.js";
import type { PolicyRole } from "./field-policy.js";

/**
 * What `action()` returns: a chain that ends in `handler`, and whose result goes
 * to the `actions` or `action` of an `AppEntity`. The handler is given `user`,
 * `input` and the application's `context`.
 *
 * @typeParam App - The application's types, as in `FieldBuilders`.
 * @typeParam OnResource - Whether `onResource` has been called.
 *
 * @example
 * ```ts
 * import type { ActionBuilder, DefineEntity, FieldBuilders } from "type-anatomy/fields";
 *
 * interface Library {
 *   role: "librarian";
 *   context: { print: (label: string) => void };
 * }
 *
 * declare const f: FieldBuilders<Library>;
 * declare const entity: DefineEntity<Library>;
 * declare const action: () => ActionBuilder<Library>;
 *
 * entity("book", { title: f.string }).actions({
 *   label: action()
 *     .onResource()
 *     .rules("librarian")
 *     .handler(({ record, print }) => {
 *       const title = record.title;
 *       //    ^? const title: string
 *       print(title);
 *     }),
 * });
 * ```
 */
export interface ActionBuilder<
  App extends AppTypes = {},
  OnResource extends boolean = false,
> {
  /** Makes it an action on one record, which adds `resourceId` and `record`. */
  onResource(): ActionBuilder<App, true>;
  /** Lets only those who hold one of `roles` run it. The last call wins. */
  rules(...roles: (PolicyRole | AppRole<App>)[]): this;
  /**
   * Ends the chain. Written inside an entity's call, `record` has that entity's
   * type. Elsewhere its properties are `unknown`.
   */
  handler<Result, Data = Readonly<Record<string, unknown>>>(
    run: (context: ActionContext<App, OnResource, Data>) => Result,
  ): {
    readonly needsRecord: OnResource;
    readonly roles: readonly (PolicyRole | AppRole<App>)[];
    readonly run: (context: ActionContext<App, OnResource, Data>) => Result;
  };
}
