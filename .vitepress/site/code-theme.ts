import type { ThemeRegistration } from "shiki";

const scopes = {
  comment: [
    "comment",
    "punctuation.definition.comment",
    "comment storage",
    "comment entity.name",
    "comment variable",
  ],
  punctuation: [
    "punctuation",
    "meta.brace",
    "keyword.operator",
    "storage.type.function.arrow",
  ],
  keyword: [
    "keyword",
    "storage",
    "keyword.operator.expression",
    "keyword.operator.new",
    "keyword.operator.ternary",
    "variable.language",
    "entity.name.tag",
  ],
  type: [
    "entity.name.type",
    "entity.other.inherited-class",
    "support.type",
    "support.class",
  ],
  function: ["entity.name.function", "support.function", "entity.name.command"],
  string: ["string", "punctuation.definition.string"],
  constant: ["constant", "support.type.builtin"],
  text: ["meta.template.expression", "string.unquoted.argument"],
};

/** Colours by name: `theme/styles/palette.css` gives them in each mode. */
export const codeTheme: ThemeRegistration = {
  name: "type-anatomy",
  fg: "var(--code-text)",
  bg: "transparent",
  settings: Object.entries(scopes).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `var(--code-${kind})` },
  })),
};
