import type { StandardSchemaDictionary } from "type-anatomy";

/** The application's own validators, by who may read their variables. */
export interface Audiences {
  readonly server?: StandardSchemaDictionary;
  readonly shared?: StandardSchemaDictionary;
  readonly client?: StandardSchemaDictionary;
  readonly clientPrefix?: string;
}

/** The types cannot check names that are known only at run time. */
export function checkPrefix({ server, client, clientPrefix }: Audiences): void {
  if (!clientPrefix) return;
  const misplaced = [
    ...Object.keys(client ?? {})
      .filter((name) => !name.startsWith(clientPrefix))
      .map((name) => `${name}: A client variable must start with`),
    ...Object.keys(server ?? {})
      .filter((name) => name.startsWith(clientPrefix))
      .map((name) => `${name}: A server variable must not start with`),
  ];
  if (misplaced.length > 0) {
    throw new Error(
      misplaced.map((line) => `${line} ${clientPrefix}`).join("\n"),
    );
  }
}

/** A program that names no client has nothing to hide, even in a browser. */
export function runsOnServer({ client, clientPrefix }: Audiences): boolean {
  const hasClient = client !== undefined || clientPrefix !== undefined;
  return !hasClient || !("window" in globalThis);
}

/** A plugin's variable is public if it has the prefix, as the bundler sees it. */
export function isPublic(
  name: string,
  { shared, client, clientPrefix }: Audiences,
): boolean {
  return (
    Object.hasOwn({ ...shared, ...client }, name) ||
    (!!clientPrefix && name.startsWith(clientPrefix))
  );
}

/** Makes a read of `name` throw. A loop over the keys does not meet it. */
export function withhold(
  values: object,
  name: string,
  onInvalidAccess?: (name: string) => void,
): void {
  Object.defineProperty(values, name, {
    get(): never {
      onInvalidAccess?.(name);
      throw new Error(`${name} is a server variable, and this is a client.`);
    },
  });
}
