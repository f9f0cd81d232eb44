import type {
  AnyEntity,
  InferRecord,
  SearchOptions,
  SearchResult,
} from "type-anatomy/fields";
import { planOf, type Row } from "./entity.js";

/** One field of one record. */
interface Passage {
  readonly metadata: { entity: string; recordId: string; field: string };
  readonly text: string;
}

function passagesOf(
  entity: AnyEntity,
  records: readonly Row[],
  flag: string,
): Passage[] {
  return [...planOf(entity).columns]
    .filter(([, { flags }]) => flags.includes(flag) && !flags.includes("omit"))
    .flatMap(([field]) =>
      records.flatMap(({ id, [field]: text }) =>
        typeof text === "string"
          ? {
              metadata: { entity: entity.name, recordId: String(id), field },
              text,
            }
          : [],
      ),
    );
}

const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/\w+/g) ?? [];

/** Runs of three letters stand in for a model's embedding. */
const trigramsOf = (text: string): string[] =>
  wordsOf(text).flatMap((word) =>
    Array.from(word.slice(2), (_, at) => word.slice(at, at + 3)),
  );

/** The cosine of two sets of terms. */
function similarity(left: readonly string[], right: readonly string[]): number {
  const [first, second] = [new Set(left), new Set(right)];
  const shared = [...first].filter((term) => second.has(term)).length;
  return shared && shared / Math.sqrt(first.size * second.size);
}

/** Vector search reads what was added before; text search reads `entityData`. */
export class SearchIndex<const Entities extends readonly AnyEntity[]> {
  private readonly embedded = new Map<string, Passage[]>();

  constructor(private readonly entities: Entities) {}

  add<Entity extends Entities[number]>(
    entity: Entity,
    record: InferRecord<Entity>,
  ): void {
    this.embedded.set(
      `${entity.name}:${record.id}`,
      passagesOf(entity, [record], "embedding"),
    );
  }

  search(
    query: string,
    options: SearchOptions<Entities>,
  ): SearchResult<Entities>[] {
    const { mode, entities, limit, entityData, weights } = options;
    const hits = new Map<string, Row & { score: number }>();

    function collect(
      source: "vector" | "text",
      passages: readonly Passage[],
      termsOf: (text: string) => string[],
    ): void {
      const weight = mode === "hybrid" ? (weights?.[source] ?? 0.5) : 1;
      for (const { metadata, text } of passages) {
        const score = similarity(termsOf(query), termsOf(text));
        if (score === 0 || entities?.includes(metadata.entity) === false)
          continue;
        const id = `${metadata.entity}:${metadata.recordId}:${metadata.field}`;
        const earlier = hits.get(id);
        hits.set(id, {
          ...earlier,
          id,
          metadata,
          source: earlier ? "both" : source,
          score: (earlier?.score ?? 0) + weight * score,
          [`${source}Score`]: score,
        });
      }
    }

    if (mode !== "text")
      collect("vector", [...this.embedded.values()].flat(), trigramsOf);
    if (mode !== "vector") {
      const passages = this.entities.flatMap((entity) =>
        passagesOf(entity, entityData[entity.name] ?? [], "searchable"),
      );
      collect("text", passages, wordsOf);
    }
    const ranked = [...hits.values()].sort((a, b) => b.score - a.score);
    return ranked.slice(0, limit) as SearchResult<Entities>[];
  }
}
