import { withBase } from "vitepress";

/** Fetches a file that the build published. */
export async function download(path: string): Promise<unknown> {
  const response = await fetch(withBase(`/${path}`));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}
