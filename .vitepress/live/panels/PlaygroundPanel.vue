<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, useTemplateRef } from "vue";
import type { SnippetData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import { askCompiler } from "../editor/compiler.js";
import { copyWith } from "../editor/dom.js";
import type { EditorHandle, Traced } from "../editor/handle.js";
import { packLink, unpackLink } from "../state/link.js";
import { slotNamed } from "../state/slots.js";
import { useKept } from "../state/use-kept.js";
import KeptTexts from "./KeptTexts.vue";

const { data } = defineProps<{ data: SnippetData }>();

/** Browsers limit how often a page may change its address. */
const addressDelayMs = 250;

const editor = useTemplateRef<EditorHandle>("editor");
const draft = slotNamed("draft");
const kept = useKept(draft, [data.code], (text) => editor.value?.setCode(text));
const isLinkRead = ref(false);
const linkError = ref("");
const externalUrl = ref<string>();

let traced: Traced | undefined;
let addressTimer: number | undefined;
let isOpeningLink = false;
let controller = new AbortController();

const ownLink = async (): Promise<string> =>
  new URL(await packLink(kept.text, traced), location.href).href;

/** Puts the code in the address, unless the reader has gone to another by then. */
function updateAddress(): void {
  const { href } = location;
  async function update(): Promise<void> {
    const address = await ownLink();
    if (timer !== addressTimer || location.href !== href) return;
    history.replaceState(history.state, "", address);
  }
  const timer = window.setTimeout(() => void update(), addressDelayMs);
  clearTimeout(addressTimer);
  addressTimer = timer;
}

function cancelAddress(): void {
  clearTimeout(addressTimer);
  addressTimer = undefined;
}

/** Brings the link to the TypeScript Playground up to date. */
function updateExternalUrl(): void {
  controller.abort();
  const { signal } = (controller = new AbortController());
  const { text } = kept;
  externalUrl.value = undefined;
  async function update(): Promise<void> {
    const url = await askCompiler({
      text,
      evaluates: false,
      signal,
      ask: (service) => service.typescriptPlaygroundUrl(text),
    }).catch(() => undefined);
    if (text === kept.text) externalUrl.value = url;
  }
  setTimeout(() => void update(), addressDelayMs);
}

function onChange(text: string): void {
  kept.changed(text);
  if (!isOpeningLink) {
    linkError.value = "";
    updateAddress();
  }
  updateExternalUrl();
}

function onTraced(at: Traced | undefined): void {
  traced = at;
  if (!isOpeningLink) updateAddress();
}

/** Changes the editor for a link, which is in the address already. */
function forLink(change: () => void): void {
  cancelAddress();
  isOpeningLink = true;
  change();
  isOpeningLink = false;
}

/** Shows the code in the address, or the draft if that has no fragment. */
async function openLink(): Promise<void> {
  const { hash } = location;
  const isLink = hash.length > 1 && !document.getElementById(hash.slice(1));
  const link = isLink ? await unpackLink(hash) : undefined;
  linkError.value = link && "error" in link ? link.error : "";
  let { text } = kept;
  if (link && "code" in link) text = link.code;
  else if (!hash) text = draft.read() ?? data.code;
  if (text !== kept.text) {
    forLink(() => {
      kept.borrow(text);
    });
  }
  if (!isLinkRead.value) {
    isLinkRead.value = true;
    updateExternalUrl();
    if (!hash && kept.text !== data.code) updateAddress();
    await nextTick();
  }
  if (link && "code" in link) forLink(() => editor.value?.trace(link.traced));
}

function reset(): void {
  kept.replace(data.code);
  editor.value?.focus();
}

function copyLink({ currentTarget }: Event): void {
  if (currentTarget instanceof HTMLElement)
    void copyWith(currentTarget, ownLink());
}

const onHashChange = (): void => void openLink();
onMounted(() => {
  onHashChange();
  addEventListener("hashchange", onHashChange);
});
onUnmounted(() => {
  controller.abort();
  cancelAddress();
  removeEventListener("hashchange", onHashChange);
});
</script>

<template>
  <div class="live-playground">
    <p v-if="linkError" class="live-notice" role="alert">
      {{ linkError }} It was not opened, and the text below is as you left it.
    </p>
    <CodeEditor
      v-if="isLinkRead"
      ref="editor"
      label="Playground code"
      :code="kept.text"
      @change="onChange"
      @traced="onTraced"
    >
      <button type="button" class="live-button" @click="copyLink">
        Copy link
      </button>
      <a
        class="live-button"
        role="link"
        tabindex="0"
        :href="externalUrl"
        :aria-disabled="!externalUrl"
        target="_blank"
        rel="noreferrer"
      >
        Open in TypeScript Playground
      </a>
      <button type="button" class="live-button" @click="reset">Reset</button>
    </CodeEditor>
    <KeptTexts :kept="kept" noun="draft" @used="editor?.focus()" />
  </div>
</template>
