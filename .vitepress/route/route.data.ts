import path from "node:path";
import { exerciseNamesOf } from "../../tools/exercises/catalogue.js";
import { headlines, lessons, type Entry } from "../site/contents.js";

/** A page on the route, with the names under which its progress is saved. */
export interface Stop extends Entry {
  readonly slug: string;
  readonly exercises: readonly string[];
}

/** VitePress runs `load` when it builds, and gives the browser only this. */
export declare const data: readonly Stop[];

export default {
  load: (): Stop[] =>
    [...lessons, ...headlines].map((entry) => {
      const slug = path.posix.basename(entry.link);
      return { ...entry, slug, exercises: exerciseNamesOf(slug) };
    }),
};
