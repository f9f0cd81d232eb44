import type { Traced } from "../editor/handle.js";
import { maxBytes, sizeLimit } from "../limits.js";

/** The code in a link and the trace that it opens at, or why there is no code. */
export type Unpacked =
  | { readonly code: string; readonly traced?: Traced }
  | { readonly error: string };

const damaged = { error: "This link is damaged, perhaps cut short." };

function placeOf({ aim, path }: Traced): string {
  return ["error" in aim ? `e${aim.error}` : aim.result, ...path].join(".");
}

/** The fragment of a link to `code`. Its formats are in the guide, and are for ever. */
export async function packLink(code: string, traced?: Traced): Promise<string> {
  const stream = new Blob([code])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte));
  const base64 = btoa(binary.join(""));
  const head = traced ? `v2/${placeOf(traced)}` : "v1";
  return `#${head}/${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpackCode(payload: string): Promise<Unpacked> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  // Fed in small pieces, a link that unpacks to gigabytes is never unpacked.
  let fed = 0;
  const reader = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(fed, (fed += 1024)));
    },
  })
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let code = "";
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return { code: code + decoder.decode() };
    size += value.length;
    if (size > maxBytes) {
      reader.cancel().catch(() => undefined);
      return {
        error: `This link holds more than ${sizeLimit} of code, which is the limit.`,
      };
    }
    code += decoder.decode(value, { stream: true });
  }
}

async function unpackTrace(payload: string): Promise<Unpacked> {
  const [, isError, place, data] =
    /^(e?)(\d+(?:\.\d+)*)\/(.+)$/.exec(payload) ?? [];
  if (!place || !data) return damaged;
  const [start = 0, ...path] = place.split(".").map(Number);
  const aim = isError ? { error: start } : { result: start };
  const link = await unpackCode(data);
  return "code" in link ? { ...link, traced: { aim, path } } : link;
}

export async function unpackLink(fragment: string): Promise<Unpacked> {
  const [, version, payload] = /^#v([1-9]\d*)\/(.+)$/.exec(fragment) ?? [];
  if (!version || !payload) return damaged;
  const unpack = { 1: unpackCode, 2: unpackTrace }[version];
  if (!unpack) {
    return {
      error: "This link was made by a later version of the playground.",
    };
  }
  // The checksum at the end of the data fails for any damage.
  return unpack(payload).catch(() => damaged);
}
