/** From a thread to its distinct snippets, each with the compiler output that the thread shows for it. */
import { UsageError } from "../support/errors.js";
import { interruptAfter, TIMED_OUT } from "../support/time-limit.js";
import { findsIn } from "./extract.js";
import type { GitHub } from "./github.js";
import { withoutComments } from "./rust-text.js";
import type { Find, Thread } from "./thread.js";

export interface Snippet {
  readonly text: string;
  readonly edition?: string;
  /** The post's URL, or else the thread's origin. */
  readonly origin: string;
  /** Why its code could not be had. */
  readonly unavailable?: string;
  shownOutput?: string;
}

/** Each is a request to GitHub, which allows 60 an hour without a token. */
const MAX_GISTS = 30;
/** Real threads are read in well under a second, but some Markdown takes time that is quadratic in its length. */
const MAX_READING_SECONDS = 10;

function findsInTime(body: string, { origin }: Thread): Find[] {
  try {
    const finds = interruptAfter(MAX_READING_SECONDS * 1000, () => findsIn(body));
    if (finds !== TIMED_OUT) return finds;
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(`${origin} nests too deeply to be read`) : error;
  }
  throw new UsageError(`${origin} cannot be read within the limit of ${MAX_READING_SECONDS} s; save just a part of it`);
}

/** Equal for two programs that differ only in layout, comments, and what mending adds. */
export function fingerprintOf(text: string): string {
  return withoutComments(text)
    .replace(/#!\[feature\([^)]*\)\]|^use std::[\w:]+;|fn main\(\)\s*\{\s*\}/gm, "")
    .replace(/\s+/g, "");
}

async function gistSnippets(
  { id, edition }: Find & { kind: "gist" },
  origin: string,
  github: GitHub | string,
): Promise<Snippet[]> {
  const unavailable = (reason: string) => [{ text: `// the playground's gist ${id}`, origin, unavailable: reason }];
  if (typeof github === "string") return unavailable(github);
  try {
    const texts = await github.gist(id);
    return texts.length === 0
      ? unavailable("the gist holds no Rust")
      : texts.map((text) => ({ text: text.replace(/\r\n?/g, "\n"), edition, origin }));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return unavailable(error.message);
  }
}

/** Without `github`, playground links to gists are listed and not fetched. */
export async function snippetsOf(thread: Thread, github: GitHub | undefined): Promise<Snippet[]> {
  const distinct = new Map<string, Snippet>();
  const gists = new Map<string, Snippet[]>();
  for (const { body, url } of thread.posts) {
    const origin = url !== undefined && /^https?:\/\/[\w./#:-]+$/.test(url) ? url : thread.origin;
    let latest: Snippet | undefined;
    for (const find of findsInTime(body, thread)) {
      if (find.kind === "output") {
        if (latest !== undefined && !latest.shownOutput?.includes(find.text))
          latest.shownOutput = `${latest.shownOutput ?? ""}${find.text}\n`;
        continue;
      }
      if (find.kind === "gist" && !gists.has(find.id)) {
        const source =
          gists.size >= MAX_GISTS ? `only the first ${MAX_GISTS} gists are fetched` : (github ?? "--offline is given");
        gists.set(find.id, await gistSnippets(find, origin, source));
      }
      const found: readonly Snippet[] =
        find.kind === "gist" ? (gists.get(find.id) ?? []) : [{ text: find.text, edition: find.edition, origin }];
      for (const snippet of found) {
        const key = snippet.unavailable === undefined ? fingerprintOf(snippet.text) : snippet.text;
        const earlier = distinct.get(key);
        // A link often repeats the block above it, and adds the edition.
        latest = { ...snippet, ...earlier, edition: earlier?.edition ?? snippet.edition };
        if (key !== "") distinct.set(key, latest);
      }
    }
  }
  return [...distinct.values()];
}
