import type { Equal, Expect } from "../assert.js";
import type { PropsOf } from "./starter.js";

interface Post {
  post: { type: "post"; props: { title: string } };
}
interface Acl {
  acl: { type: "acl"; props: { readers: string[] } };
}

type Title = Post["post"]["props"];
type Readers = Acl["acl"]["props"];

export type Checks = [
  Expect<Equal<PropsOf<[Post, Acl]>, [Title, Readers]>>,
  Expect<Equal<PropsOf<[Acl, Post, Acl]>, [Readers, Title, Readers]>>,
  Expect<Equal<PropsOf<readonly [Post]>, [Title]>>,
  Expect<Equal<PropsOf<[{ x: { props: { n: 1 } } }]>, [{ n: 1 }]>>,
  Expect<Equal<PropsOf<[]>, []>>,
];
