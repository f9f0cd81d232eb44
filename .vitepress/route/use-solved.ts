import { onMounted, shallowRef, type Ref } from "vue";
import { progressOf } from "../live/state/progress.js";

/**
 * Those of the exercises that the reader has solved. There are none until the
 * component is mounted, so that it first agrees with the static HTML.
 */
export function useSolved(
  exercises: readonly string[],
): Readonly<Ref<readonly string[]>> {
  const solved = shallowRef<readonly string[]>([]);
  onMounted(() => {
    solved.value = exercises.filter((name) => progressOf(name).solved);
  });
  return solved;
}
