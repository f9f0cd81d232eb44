import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  codeFolding,
  foldEffect,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import type { Checks } from "../../../tools/exercises/judge.js";
import type { Span } from "../../../tools/compiler/notation.js";
import { highlighter } from "../highlight.js";
import { isTooLarge } from "../limits.js";
import type { Report } from "../worker/service.js";
import { assistance } from "./assistance.js";
import { element } from "./dom.js";
import { results, setResults } from "./results.js";

export interface EditorOptions {
  readonly parent: HTMLElement;
  readonly code: string;
  readonly label: string;
  /** The id of the element that explains the keys. */
  readonly helpId: string;
  readonly exercise: Checks | undefined;
  readonly onChange: (update: ViewUpdate) => void;
  /** A change was refused, since it would pass the size limit. */
  readonly onTooLarge: () => void;
}

const setUpFolding: Extension = codeFolding({
  preparePlaceholder: ({ doc }, { from, to }) =>
    doc.lineAt(to).number - doc.lineAt(from).number + 1,
  placeholderDOM(view, unfold, lines: number) {
    const label = `Show ${lines} hidden line${lines === 1 ? "" : "s"}`;
    const button = element("button", "live-fold", label);
    button.type = "button";
    button.addEventListener("click", (event) => {
      unfold(event);
      view.focus();
    });
    return button;
  },
});

/** Tab is left unbound, so that it moves the focus on as anywhere else. */
export function createEditor(options: EditorOptions): EditorView {
  return new EditorView({
    parent: options.parent,
    doc: options.code,
    extensions: [
      assistance(options.exercise),
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript({ typescript: true }),
      syntaxHighlighting(highlighter),
      setUpFolding,
      results,
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": options.label,
        "aria-describedby": options.helpId,
        tabindex: "0",
      }),
      EditorState.transactionFilter.of((change) => {
        if (!change.docChanged || !isTooLarge(change.newDoc.toString())) {
          return change;
        }
        options.onTooLarge();
        return [];
      }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) options.onChange(update);
      }),
    ],
  });
}

/** Folds `hidden`, and puts the cursor on the first line that is shown. */
export function hideSetUp(view: EditorView, hidden: readonly Span[]): void {
  const [first] = hidden;
  const anchor = first?.from === 0 ? first.to + 1 : 0;
  view.dispatch({
    effects: hidden.map((range) => foldEffect.of(range)),
    selection: { anchor: Math.min(anchor, view.state.doc.length) },
  });
}

/** Shows a report on the editor's present text, or clears the last one. */
export function showReport(view: EditorView, report: Report | undefined): void {
  const { length } = view.state.doc;
  const diagnostics = (report?.diagnostics ?? []).map(
    ({ from, to, message }) => ({
      from: Math.min(from, length),
      to: Math.min(to, length),
      message,
      severity: "error" as const,
    }),
  );
  view.dispatch(setDiagnostics(view.state, diagnostics), {
    effects: setResults.of(report?.results ?? []),
  });
}
