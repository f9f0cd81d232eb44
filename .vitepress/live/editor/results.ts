import { StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  WidgetType,
  type DecorationSet,
} from "@codemirror/view";
import type { Result } from "../../../tools/compiler/check-text.js";
import { copyWith, element, signature } from "./dom.js";

class ResultWidget extends WidgetType {
  constructor(
    private readonly text: string | undefined,
    private readonly index: number,
  ) {
    super();
  }

  override eq(other: ResultWidget): boolean {
    return other.text === this.text && other.index === this.index;
  }

  toDOM(): HTMLElement {
    const { text } = this;
    if (text === undefined) {
      const advice = "Put the ^ under a name in the line above.";
      return element("div", "live-result-row live-aside", advice);
    }
    const shown = element("div", "live-result-text", signature(text));
    // It may scroll, which must be possible by keyboard.
    if (text.length > 200) shown.tabIndex = 0;
    const copy = element("button", "live-button", "Copy");
    copy.type = "button";
    copy.title = "Copy this result";
    copy.addEventListener("click", () => void copyWith(copy, text));
    // `CodeEditor` hears the click.
    const trace = element("button", "live-button", "Trace");
    trace.type = "button";
    trace.title = "See each step to this result";
    trace.dataset.result = String(this.index);
    return element(
      "div",
      "live-result-row",
      element(
        "div",
        "live-result",
        shown,
        element("div", "live-result-buttons", copy, trace),
      ),
    );
  }
}

export const setResults = StateEffect.define<readonly Result[]>();

/** Shows each `^?` result in a row of its own, so that it covers no code. */
export const results = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes }) {
    const effect = effects.find((candidate) => candidate.is(setResults));
    if (!effect) return shown.map(changes);
    return Decoration.set(
      effect.value.map(({ at, text }, index) =>
        Decoration.widget({
          widget: new ResultWidget(text, index),
          block: true,
          side: 1,
        }).range(at),
      ),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});
