import { versions, type Version } from "../../tools/compiler/matrix.js";

/**
 * The compilers for a test that is slow on the JavaScript ones. `npm test` runs
 * the native one, and `test:scale` and `test:slow` run them all.
 */
export const compilers: readonly Version[] = process.env.ALL_COMPILERS
  ? versions
  : ["7.1"];
