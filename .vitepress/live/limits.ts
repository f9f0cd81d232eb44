export const maxBytes = 100_000;
export const maxSeconds = 10;

export function isTooLarge(text: string): boolean {
  return new TextEncoder().encode(text).length > maxBytes;
}

export const sizeLimit = `${maxBytes / 1000} kB`;
