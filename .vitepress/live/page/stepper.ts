// A stepper's HTML holds every step for every preset. This chooses what shows.

const all = (stepper: Element, selector: string): HTMLElement[] =>
  Array.from(stepper.querySelectorAll<HTMLElement>(selector));

function showStep(stepper: HTMLElement, index: number): void {
  const steps = all(stepper, ".live-step");
  const current = steps[index];
  if (!current) return;
  stepper.dataset.current = String(index);
  for (const step of steps) step.removeAttribute("aria-current");
  current.setAttribute("aria-current", "step");
  for (const dot of all(stepper, "[data-step]")) {
    dot.setAttribute(
      "aria-pressed",
      String(Number(dot.dataset.step) === index),
    );
  }
  // Not `disabled`, which would drop the focus at either end.
  for (const button of all(stepper, "[data-move]")) {
    const isAtEnd = !steps[index + Number(button.dataset.move)];
    button.setAttribute("aria-disabled", String(isAtEnd));
  }
  const sentence = current.firstElementChild?.textContent ?? "";
  stepper
    .querySelector("output")
    ?.replaceChildren(`Step ${index + 1} of ${steps.length}. ${sentence}`);
}

function move(stepper: HTMLElement, by: number): void {
  showStep(stepper, Number(stepper.dataset.current ?? 0) + by);
}

function showInput(stepper: HTMLElement, input: string): void {
  if (input !== "own") stepper.dataset.preset = input;
  for (const part of all(stepper, "[data-for]")) {
    part.hidden = part.dataset.for !== input;
  }
  for (const chip of all(stepper, "[data-input]")) {
    chip.setAttribute("aria-pressed", String(chip.dataset.input === input));
  }
}

export function pressInStepper(button: HTMLElement): void {
  const stepper = button.closest<HTMLElement>(".live-stepper");
  if (!stepper) return;
  const { input, step, move: by } = button.dataset;
  if (input) showInput(stepper, input);
  if (step) showStep(stepper, Number(step));
  if (by) move(stepper, Number(by));
}

/** The arrow keys step too, while the focus is on the bar of steps. */
export function keyInStepper(event: KeyboardEvent): void {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const { target, altKey, metaKey } = event;
  if (!by || altKey || metaKey || !(target instanceof Element)) return;
  const stepper = target.closest(".live-steps-bar")?.parentElement;
  if (!stepper) return;
  event.preventDefault();
  move(stepper, by);
}
