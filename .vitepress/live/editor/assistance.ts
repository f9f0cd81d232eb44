import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import type { Checks } from "../../../tools/exercises/judge.js";
import { askCompiler } from "./compiler.js";
import { element, prose, signature } from "./dom.js";

/** Within a string, in a name, or after a dot; not in a number. */
function invitesCompletion(context: CompletionContext): boolean {
  const node = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (node.name === "String") return context.pos < node.to;
  return /^\D/.test(context.matchBefore(/(?:[\w$]+|\.)$/)?.text ?? "");
}

function completion(exercise: Checks | undefined): Extension {
  async function source(
    context: CompletionContext,
  ): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    if (!explicit && !invitesCompletion(context)) return null;
    const controller = new AbortController();
    context.addEventListener(
      "abort",
      () => {
        controller.abort();
      },
      { onDocChange: true },
    );
    const code = state.doc.toString();
    const found = await askCompiler({
      text: code,
      signal: controller.signal,
      ask: (service) => service.complete({ code, exercise }, pos),
    }).catch(() => undefined); // The status line reports any failure.
    if (!found) return null;
    return {
      from: found.from ?? context.matchBefore(/[\w$]*$/)?.from ?? pos,
      options: found.entries.map(({ name, kind, sortText }) => ({
        label: name,
        detail: kind,
        // The compiler ranks from "10", the nearest, upwards.
        boost: 15 - (Number.parseInt(sortText) || 20),
      })),
      validFor: /^[\w$]*$/,
    };
  }
  // With nothing selected, Enter is a new line until the reader picks an entry.
  return autocompletion({
    override: [source],
    icons: false,
    selectOnOpen: false,
  });
}

function hovers(exercise: Checks | undefined): Extension {
  let controller = new AbortController();
  const tooltip = hoverTooltip(
    async ({ state }, position) => {
      const code = state.doc.toString();
      const { signal } = controller;
      const hover = await askCompiler({
        text: code,
        signal,
        ask: (service) => service.hover({ code, exercise }, position),
      }).catch(() => undefined); // The status line reports any failure.
      if (!hover || signal.aborted) return null;
      const dom = element("div", "live-hover", signature(hover.text));
      dom.role = "status";
      if (hover.docs)
        dom.append(element("div", "live-hover-docs", ...prose(hover.docs)));
      return {
        pos: hover.from,
        end: hover.to,
        above: true,
        create: () => ({ dom }),
      };
    },
    { hideOnChange: true },
  );

  function show(view: EditorView, position: number): boolean {
    const isAtWordEnd = view.state.wordAt(position)?.to === position;
    activateHover(view, position, isAtWordEnd ? -1 : 1, {
      until: ({ docChanged, selection }) =>
        docChanged ||
        (selection !== undefined && selection.main.head !== position),
    });
    return true;
  }
  function close(view: EditorView): boolean {
    if (!hasHoverTooltips(view.state)) return false;
    view.dispatch({ effects: closeHoverTooltips });
    return true;
  }
  let isTouch = false;
  return [
    tooltip,
    EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      controller.abort();
      controller = new AbortController();
    }),
    keymap.of([
      {
        key: "Mod-i",
        run: (view) => show(view, view.state.selection.main.head),
        preventDefault: true,
      },
      { key: "Escape", run: close },
    ]),
    EditorView.domEventObservers({
      pointerdown: ({ pointerType }) => {
        isTouch = pointerType !== "mouse";
      },
      click: ({ clientX: x, clientY: y }, view) => {
        const position = isTouch ? view.posAtCoords({ x, y }) : null;
        if (position !== null) show(view, position);
      },
    }),
  ];
}

/** Completion, and hovers by mouse, keyboard and touch. */
export function assistance(exercise: Checks | undefined): Extension {
  return [completion(exercise), hovers(exercise)];
}
