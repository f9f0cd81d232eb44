<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, useTemplateRef } from "vue";
import type { SnippetData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import { askCompiler } from "../editor/compiler.js";
import { copyWith } from "../editor/dom.js";
import type { EditorHandle, Traced } from "../editor/handle.js";
import { readDraft, saveDraft } from "../state/draft.js";
import { packLink, unpackLink } from "../state/link.js";

const { data } = defineProps<{ data: SnippetData }>();

/** Browsers limit how often a page may change its address. */
const addressDelayMs = 250;

const editor = useTemplateRef<EditorHandle>("editor");
/** Unset until the link has been read. */
const initial = ref<string>();
const linkError = ref("");
/** The reader's own text, while a link's code stands in its place. */
const displaced = ref<string>();
const externalUrl = ref<string>();

let code = readDraft() ?? data.code;
let traced: Traced | undefined;
let addressTimer: number | undefined;
let isOpeningLink = false;
let controller = new AbortController();

const ownLink = async (): Promise<string> =>
  new URL(await packLink(code, traced), location.href).href;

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
  const text = code;
  externalUrl.value = undefined;
  async function update(): Promise<void> {
    const url = await askCompiler({
      text,
      evaluates: false,
      signal,
      ask: (service) => service.typescriptPlaygroundUrl(text),
    }).catch(() => undefined);
    if (text === code) externalUrl.value = url;
  }
  setTimeout(() => void update(), addressDelayMs);
}

function onChange(text: string): void {
  code = text;
  if (!isOpeningLink) {
    linkError.value = "";
    saveDraft(text);
    updateAddress();
  }
  updateExternalUrl();
}

function onTraced(at: Traced | undefined): void {
  traced = at;
  if (!isOpeningLink) updateAddress();
}

/** Changes the editor for a link, which neither the draft nor the address records. */
function forLink(change: () => void): void {
  cancelAddress();
  isOpeningLink = true;
  change();
  isOpeningLink = false;
}

/** Shows the code in the address, if there is any. The draft is left as it is. */
async function openLink(): Promise<void> {
  const { hash } = location;
  const isLink = hash.length > 1 && !document.getElementById(hash.slice(1));
  const link = isLink ? await unpackLink(hash) : undefined;
  linkError.value = link && "error" in link ? link.error : "";
  if (link && "code" in link && link.code !== code) {
    const draft = readDraft();
    displaced.value = draft === link.code ? undefined : draft;
    code = link.code;
    forLink(() => editor.value?.setCode(code));
  }
  if (initial.value === undefined) {
    initial.value = code;
    updateExternalUrl();
    if (!hash && code !== data.code) updateAddress();
    await nextTick();
  }
  if (link && "code" in link) forLink(() => editor.value?.trace(link.traced));
}

function restore(text: string): void {
  editor.value?.setCode(text);
  editor.value?.focus();
  displaced.value = undefined;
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
    <p v-if="displaced !== undefined" class="live-notice live-row live-calm">
      <span>This code came from a link, and you have a draft of your own.</span>
      <button type="button" class="live-button" @click="restore(displaced)">
        Restore my draft
      </button>
    </p>
    <CodeEditor
      v-if="initial !== undefined"
      ref="editor"
      label="Playground code"
      :code="initial"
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
      <button
        type="button"
        class="live-button"
        @click="editor?.setCode(data.code)"
      >
        Reset
      </button>
    </CodeEditor>
  </div>
</template>
