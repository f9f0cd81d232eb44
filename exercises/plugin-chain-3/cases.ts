import type { Equal, Expect } from "../assert.js";
import { expose } from "./starter.js";

const right = { WEB_PORT: 80, WEB_DEBUG: false };
const wrong = { WEB_PORT: 80, OLD_WEB_KEY: "secret" };

const exposed = expose({ prefix: "WEB_", values: right });

// @ts-expect-error: OLD_WEB_KEY has the prefix, but does not start with it
expose({ prefix: "WEB_", values: wrong });

// @ts-expect-error: the names have another prefix
expose({ prefix: "APP_", values: right });

export type Cases = [
  Expect<Equal<typeof exposed, { WEB_PORT: number; WEB_DEBUG: boolean }>>,
];
