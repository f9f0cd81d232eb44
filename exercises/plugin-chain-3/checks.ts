import type { Equal, Expect } from "../assert.js";
import { expose } from "./starter.js";

const exposed = expose({ prefix: "APP_", values: { APP_URL: "/" } });

// @ts-expect-error: TOKEN does not start with APP_
expose({ prefix: "APP_", values: { APP_URL: "/", TOKEN: "secret" } });

export type Checks = [Expect<Equal<typeof exposed, { APP_URL: string }>>];
