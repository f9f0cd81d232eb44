import type {
  AnyEntity,
  InferRecord,
  SearchOptions,
  SearchResult,
} from "type-anatomy/fields";
import { planOf, type Row } from "./entity.js";

/** One field of one record. */
interface Passage {
  readonly metadata: {
    entity: string;
    recordId: string;
    field: string;
    text: string;
  };
  readonly provider: string | undefined;
}

/** Turns text into the terms by which it is compared. */
type Embed = (text: string) => string[];

type Options<Entities extends readonly AnyEntity[]> = SearchOptions<
  Entities,
  "vector",
  "object" | "map"
>;

type Rows = readonly Row[];
type EntityData = ReadonlyMap<string, Rows> | Partial<Record<string, Rows>>;

function recordsOf(data: EntityData, name: string): Rows {
  const byName =
    data instanceof Map
      ? (data as Map<string, Rows>)
      : new Map(Object.entries(data) as [string, Rows | undefined][]);
  return byName.get(name) ?? [];
}

function passagesOf(
  entity: AnyEntity,
  records: readonly Row[],
  flag: string,
): Passage[] {
  return [...planOf(entity).columns]
    .filter(([, { flags }]) => flags.includes(flag) && !flags.includes("omit"))
    .flatMap(([field, { provider }]) =>
      records.flatMap(({ id, [field]: text }) =>
        typeof text === "string"
          ? {
              metadata: {
                entity: entity.name,
                recordId: String(id),
                field,
                text,
              },
              provider,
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

  constructor(
    private readonly entities: Entities,
    private readonly providers: Readonly<Record<string, Embed>> = {},
  ) {}

  add<Entity extends Entities[number]>(
    entity: Entity,
    record: InferRecord<Entity>,
  ): void {
    this.embedded.set(
      `${entity.name}:${record.id}`,
      passagesOf(entity, [record], "embedding"),
    );
  }

  search(query: string, options: Options<Entities>): SearchResult<Entities>[] {
    const { mode = "vector", entities, limit, minScore = 0 } = options;
    const weights = {
      vector: options.vectorWeight ?? options.weights?.vector ?? 0.5,
      text: options.textWeight ?? options.weights?.text ?? 0.5,
    };
    const hits = new Map<string, Row & { score: number }>();

    function collect(
      source: "vector" | "text",
      passages: readonly Passage[],
      embedderOf: (provider: string | undefined) => Embed,
    ): void {
      const weight = mode === "hybrid" ? weights[source] : 1;
      for (const { metadata, provider } of passages) {
        const termsOf = embedderOf(provider);
        const score = similarity(termsOf(query), termsOf(metadata.text));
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
      collect("vector", [...this.embedded.values()].flat(), (provider) =>
        this.embedder(provider),
      );
    if (mode !== "vector") {
      const passages = this.entities.flatMap((entity) =>
        passagesOf(
          entity,
          recordsOf(options.entityData ?? {}, entity.name),
          "searchable",
        ),
      );
      collect("text", passages, () => wordsOf);
    }
    const ranked = [...hits.values()]
      .filter(({ score }) => score >= minScore)
      .sort((a, b) => b.score - a.score);
    return ranked.slice(0, limit) as SearchResult<Entities>[];
  }

  private embedder(provider: string | undefined): Embed {
    const embed =
      provider === undefined ? trigramsOf : this.providers[provider];
    if (!embed) throw new Error(`There is no provider ${provider}`);
    return embed;
  }
}
