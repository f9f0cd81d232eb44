import { expectError, expectType } from "tsd";
import type { ObserverFactory } from "type-anatomy/observer";

declare const observerFactory: ObserverFactory;

const plain = observerFactory({});
const editor = observerFactory({ actions: ["save"], dataAccessor: () => 1 });

expectType<Promise<void>>(plain.trigger());
expectType<Promise<void>>(editor.trigger("save"));
editor.observe({
  action: "save",
  observer: (words) => expectType<number>(words),
});

expectError(plain.trigger("save"));
expectError(plain.observe((words: number) => words));
expectError(editor.trigger());
expectError(editor.trigger("open"));
expectError(editor.observe({ action: "open", observer: () => 1 }));
expectError(observerFactory({ actions: ["save"], accessor: () => 1 }));
