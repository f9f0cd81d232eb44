<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onMounted, ref } from "vue";
import { fetchText, writeClipboard } from "./clipboard.js";
import type { CopySummary } from "./summary.js";

const { copy } = defineProps<{ copy: CopySummary }>();

/** Unknown until the page runs, since one build may be served from any host. */
const origin = ref<string>();
onMounted(() => {
  origin.value = location.origin;
});

const urlOf = (path: string) => withBase(`/${path}`);
const commandFor = (item: string) =>
  `npx shadcn add ${origin.value ?? copy.origin}${urlOf(item)}`;
const tests = computed(() => copy.withTests);
const status = ref("");

async function put(text: Promise<string>, what: string, fallback: string) {
  status.value = `Copying ${what}…`;
  try {
    await writeClipboard(text);
    status.value = `Copied ${what}.`;
  } catch {
    status.value = `Could not copy ${what}. ${fallback}`;
  }
}

const copyFile = () =>
  put(fetchText(urlOf(copy.copyPath)), copy.fileName, "Use Download instead.");
const copyCommand = (item: string, what: string) =>
  put(Promise.resolve(commandFor(item)), what, "Select it instead.");
</script>

<template>
  <div class="copy-actions" role="group" :aria-label="`Copy ${copy.fileName}`">
    <div class="row">
      <div class="file">
        <strong>{{ copy.fileName }}</strong>
        <span class="size">
          {{ copy.lines }} lines of code,
          {{ (copy.bytes / 1000).toFixed(1) }} kB{{
            copy.packages.length === 0 ? ", no imports" : ""
          }}
        </span>
      </div>
      <div class="actions">
        <button
          type="button"
          class="button main"
          :disabled="!origin"
          @click="copyFile"
        >
          Copy
        </button>
        <a class="button" :href="urlOf(copy.copyPath)" :download="copy.fileName"
          >Download</a
        >
      </div>
    </div>

    <p v-if="copy.names.length > 1" class="note">
      Exports {{ copy.names.join(", ") }}.
    </p>
    <p v-for="name in copy.packages" :key="name" class="note">
      It keeps its import of <code>{{ name }}</code>, so install that package.
    </p>

    <div class="row shadcn">
      <code class="command">{{ commandFor(copy.registryPath) }}</code>
      <button
        type="button"
        class="button"
        :disabled="!origin"
        @click="copyCommand(copy.registryPath, 'the command')"
      >
        Copy command
      </button>
    </div>

    <div class="row tests">
      <div class="file">
        <b>With its type tests</b>
        <span class="note">
          {{ tests.testFiles }} test
          {{ tests.testFiles === 1 ? "file" : "files" }}. Needs
          {{ tests.packages.join(", ") }}.
        </span>
      </div>
      <a
        class="button"
        :href="urlOf(tests.archivePath)"
        :download="tests.archiveName"
        >Download with tests</a
      >
    </div>
    <div class="row shadcn">
      <code class="command">{{ commandFor(tests.registryPath) }}</code>
      <button
        type="button"
        class="button"
        aria-label="Copy command with tests"
        :disabled="!origin"
        @click="copyCommand(tests.registryPath, 'the command with tests')"
      >
        Copy command
      </button>
    </div>
    <p class="status" role="status">{{ status }}</p>
  </div>
</template>

<style scoped>
.row,
.actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}

.file {
  display: grid;
  line-height: 22px;
}

.file b {
  font-weight: 600;
}

.file strong {
  font-family: var(--vp-font-family-mono);
}

.size,
.note {
  color: var(--vp-c-text-2);
}

.copy-actions p {
  margin: 8px 0 0;
  font-size: inherit;
  line-height: 22px;
}

.copy-actions .status:empty {
  margin: 0;
}

.shadcn {
  margin-top: 10px;
}

.tests {
  margin-top: 14px;
  padding-top: 14px;
  border-top: 1px solid var(--vp-c-divider);
}

.copy-actions .command {
  flex: 1 1 260px;
  padding: 0;
  background: none;
  color: var(--vp-c-text-1);
  font-size: 13px;
  line-height: 20px;
  white-space: normal;
  user-select: all;
}

.copy-actions .button {
  padding: 5px 14px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
  font: inherit;
  font-weight: 600;
  line-height: 24px;
  text-decoration: none;
  white-space: nowrap;
}

.copy-actions .button:hover:not(:disabled) {
  border-color: var(--vp-c-brand-1);
}

.copy-actions .button:focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 2px;
}

.copy-actions .button.main {
  border-color: transparent;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
}

.copy-actions .button:disabled {
  opacity: 0.5;
  cursor: not-allowed;
}
</style>
