const added = new Set<string>();

/**
 * VitePress joins every imported style sheet into the one that each page
 * loads. A sheet that is imported with `?inline` is text, and is added here, once.
 */
export function addStyles(rules: string): void {
  if (added.has(rules)) return;
  added.add(rules);
  const sheet = document.createElement("style");
  sheet.textContent = rules;
  document.head.append(sheet);
}
