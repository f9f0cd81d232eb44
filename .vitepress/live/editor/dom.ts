import { partsOf } from "../../../tools/marked-text.js";
import { runsOf } from "../highlight.js";

// Text only ever becomes text nodes here, so the reader's code is never markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** What the compiler says of a name, in colour. */
export function signature(text: string): HTMLElement {
  const [label = ""] = /^\([a-z ]+\) /.exec(text) ?? [];
  const before = /^[^\s:(]+[:(]/.test(text.slice(label.length))
    ? "interface T { "
    : "";
  const runs = runsOf(text.slice(label.length), before).map(
    ({ text, className }) =>
      className ? element("span", className, text) : text,
  );
  const node = element(
    "span",
    "live-signature",
    element("span", "tk-comment", label),
  );
  for (const run of runs) node.append(run);
  return node;
}

/** Text in which backticks mark code. */
export function prose(text: string): (Node | string)[] {
  return partsOf(text).map((part, index) =>
    index % 2 === 1 ? element("code", "", part) : part,
  );
}

/** Copies `text`, and says on the button for a moment how that went. */
export async function copyWith(
  button: HTMLElement,
  text: Promise<string> | string,
): Promise<void> {
  const label = (button.dataset.label ??= button.textContent);
  try {
    await navigator.clipboard.writeText(await text);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Copying is blocked";
  }
  setTimeout(() => (button.textContent = label), 2000);
}
