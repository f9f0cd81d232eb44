<script setup lang="ts">
import {
  nextTick,
  onMounted,
  onUnmounted,
  shallowReactive,
  type Component,
} from "vue";
import { download } from "../state/download.js";
import { addStyles } from "../styles/add.js";
import { showProgress } from "./progress.js";
import { keyInStepper, pressInStepper } from "./stepper.js";

/** By the `data-live` of the button that opens each. None loads before that. */
const kinds: Record<string, () => Promise<{ default: unknown }>> = {
  snippet: () => import("../panels/SnippetPanel.vue"),
  playground: () => import("../panels/PlaygroundPanel.vue"),
  exercise: () => import("../panels/ExercisePanel.vue"),
  stepper: () => import("../panels/StepperPanel.vue"),
};

interface Panel {
  readonly component: Component;
  readonly props: Record<string, unknown>;
  readonly host: HTMLElement;
  /** The static HTML that it stands in for. */
  readonly still: HTMLElement | null;
}

const panels = shallowReactive(new Map<HTMLElement, Panel>());

function show({ host, still }: Panel, isShown: boolean): void {
  if (!still) return;
  host.hidden = !isShown;
  still.hidden = isShown;
}

async function create(button: HTMLElement): Promise<Panel> {
  const { live = "", src = "" } = button.dataset;
  const [module, data, styles] = await Promise.all([
    kinds[live]?.(),
    download(src),
    import("../styles/editor.css?inline"),
  ]);
  addStyles(styles.default);
  const still = button.closest<HTMLElement>(
    ".live-still, [class*='language-']",
  );
  const host =
    button.closest(".live-stepper")?.querySelector<HTMLElement>(".live-host") ??
    document.createElement("div");
  still?.after(host);
  const props = shallowReactive<Panel["props"]>({
    data,
    ...(live === "snippet" && { digest: src.split(".").at(-2) }),
    ...(live === "stepper" && { host }),
  });
  return { component: module?.default as Component, props, host, still };
}

/** Tells a snippet which of its block's buttons opened it: Edit, or a result's Trace. */
function prepareSnippet(panel: Panel, pressed: HTMLElement): void {
  const traces = panel.still?.querySelectorAll(".twoslash-trace") ?? [];
  const shown = Array.from(traces).indexOf(pressed);
  panel.props.asked = shown < 0 ? undefined : { shown };
  panel.props.onClose = (): void => {
    show(panel, false);
    pressed.focus();
  };
}

/** Opens the panel of `button`, which may be for another button that was `pressed`. */
async function open(button: HTMLElement, pressed = button): Promise<void> {
  if (button.ariaBusy) return;
  const note = document.createElement("span");
  note.className = "live-loading";
  note.role = "status";
  button.parentElement?.querySelector(".live-loading")?.remove();
  button.after(note);
  note.textContent = "Loading the editor…";
  button.ariaBusy = "true";
  try {
    const panel = panels.get(button) ?? (await create(button));
    const hasFocus = document.activeElement === button;
    if (button.dataset.live === "snippet") prepareSnippet(panel, pressed);
    const stepper = button.closest<HTMLElement>(".live-stepper");
    if (stepper) panel.props.preset = Number(stepper.dataset.preset ?? 0);
    panels.set(button, panel);
    show(panel, true);
    note.remove();
    await nextTick();
    if (hasFocus) panel.host.querySelector<HTMLElement>(".cm-content")?.focus();
  } catch {
    note.textContent =
      "The editor could not be downloaded. Check your connection and reload.";
  } finally {
    button.ariaBusy = null;
  }
}

function onClick({ target }: Event): void {
  const button = target instanceof Element ? target.closest("button") : null;
  if (!button) return;
  pressInStepper(button);
  const opener = button.matches(".twoslash-trace")
    ? button
        .closest("[class*='language-']")
        ?.querySelector<HTMLElement>("[data-live]")
    : button;
  if (!opener?.dataset.live) return;
  // Safari gives a clicked button no focus.
  button.focus();
  void open(opener, button);
}

onMounted(() => {
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", keyInStepper);
  showProgress();
  const playground = document.querySelector<HTMLElement>(
    "[data-live=playground]",
  );
  if (playground) void open(playground);
});
onUnmounted(() => {
  document.removeEventListener("click", onClick);
  document.removeEventListener("keydown", keyInStepper);
});
</script>

<template>
  <Teleport
    v-for="({ component, props, host }, index) in panels.values()"
    :key="index"
    :to="host"
  >
    <component :is="component" v-bind="props" />
  </Teleport>
</template>
