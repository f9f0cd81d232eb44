// Empty on purpose. Under `verbatimModuleSyntax`, `import { type X }` still loads a module.
