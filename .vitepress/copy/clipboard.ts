export async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  return response.text();
}

/** Puts text on the clipboard, and rejects if the text or the browser fails. */
export async function writeClipboard(text: Promise<string>): Promise<void> {
  if (!("ClipboardItem" in window)) {
    const ready = await text;
    await navigator.clipboard.writeText(ready);
    return;
  }
  // Safari allows a write only during the click, so it gets the promise at once.
  const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  const item = new ClipboardItem({ "text/plain": blob });
  await Promise.all([blob, navigator.clipboard.write([item])]);
}
