/**
 * VitePress joins every imported style sheet into the one that each page
 * loads. A sheet that is imported with `?inline` is text, and is added here.
 */
export function addStyles(rules: string): void {
  const sheet = document.createElement("style");
  sheet.textContent = rules;
  document.head.append(sheet);
}
