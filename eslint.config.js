import js from "@eslint/js";
import vue from "eslint-plugin-vue";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores([".vitepress/{dist,cache,.temp}", "cli/dist", ".scratch"]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  vue.configs["flat/essential"],
  {
    languageOptions: {
      parserOptions: { projectService: true, extraFileExtensions: [".vue"] },
    },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true },
      ],
    },
  },
  {
    files: ["**/*.vue"],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // The compiler reports undefined names, and knows the browser's.
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.{js,cjs}"],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: { process: "readonly" } },
    // JavaScript has its types in JSDoc, which this rule does not read.
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  {
    // Type-level code says `any`, `{}` and a lone type parameter on purpose.
    files: [
      "{types,type-tests,exercises,examples}/**",
      "tests/package/consumer/**",
    ],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-generated-empty-object-type": "off",
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
    },
  },
  {
    // A copy takes each `any` into a project, along with the reason for it.
    files: ["types/**"],
    rules: { "@typescript-eslint/no-explicit-any": "error" },
  },
  {
    // `{} as Options` here is no mere cast: it decides what a call infers.
    files: ["type-tests/**", "tests/package/consumer/**"],
    rules: { "@typescript-eslint/no-unnecessary-type-assertion": "off" },
  },
  {
    // What the compiler infers and emits for these files is under test.
    files: ["tests/package/consumer/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  {
    // These files are compiled, never run. They hold odd types and wrong calls,
    // and values that exist only to be the operand of `typeof`.
    files: ["type-tests/**", "exercises/**"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "off",
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-redundant-type-constituents": "off",
      "@typescript-eslint/no-unsafe-argument": "off",
      "@typescript-eslint/no-unsafe-assignment": "off",
      "@typescript-eslint/no-unsafe-call": "off",
      "@typescript-eslint/no-unsafe-member-access": "off",
      "@typescript-eslint/no-unsafe-return": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/require-await": "off",
      "@typescript-eslint/unbound-method": "off",
    },
  },
);
