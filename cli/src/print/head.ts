import type { Line, Step } from "../../../tools/trace/step.js";
import type { Style } from "./style.js";

const answers = {
  true: "yes",
  false: "no",
  both: "both",
  neither: "undecided",
};

export function placeOf({ file, line }: Line, style: Style): string {
  return `${style.path(file)}:${line}`;
}

/** What a step comes to. A value that its parent has just shown is not repeated. */
function outcomeOf(step: Step, style: Style): string {
  const { kind, role, caption = "", label, key, test, value, vanished } = step;
  const room =
    role === "root"
      ? Infinity
      : style.width - caption.length - label.length - 7;
  const shown = style.paint(
    value.is ? "yellow" : "cyan",
    style.fit(value.text, room),
  );
  const result = `  →  ${shown}${vanished ? style.paint("dim", "  (vanishes)") : ""}`;
  if (test) {
    const { branch } = test;
    const answer = style.paint(
      branch === "false" ? "red" : "green",
      answers[branch],
    );
    return ` ?  ${answer}${role === "result" && branch !== "both" ? "" : result}`;
  }
  if (key) {
    const { from, to, modifiers } = key;
    if (!to) return style.paint("dim", "  (dropped)");
    const name = to.text === from.text ? "" : ` as ${to.text}`;
    const marks = modifiers.length > 0 ? `  (${modifiers.join(", ")})` : "";
    return name + result + style.paint("dim", marks);
  }
  if (kind === "next") return style.paint("dim", "  (next round)");
  if (kind === "loop" || value.text === label) return "";
  const isEnd = kind === "parameter" || kind === "leaf" || kind === "operation";
  return role === "result" && !isEnd ? "" : result;
}

/** A step's own line. */
export function headOf(step: Step, style: Style): string {
  const { caption, label, kind } = step;
  if (kind === "round") return style.paint("bold", caption ?? label);
  const before =
    caption === undefined ? "" : `${caption}${kind === "key" ? "" : ":"} `;
  return style.paint("dim", before) + label + outcomeOf(step, style);
}
