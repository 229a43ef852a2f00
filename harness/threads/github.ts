/**
 * Reading an issue, a pull request or a gist through GitHub's REST API.
 *
 * Invariant: every request goes to the API's own origin. A redirect or a next page elsewhere is refused, so the token
 * reaches no other host.
 */
import { messageOf, UsageError } from "../support/errors.js";
import type { Post, Thread } from "./thread.js";

export interface IssueReference {
  readonly host?: string;
  readonly repository: string;
  readonly number: string;
}

const DEFAULT_TIMEOUT_SECONDS = 30;
const MAX_REDIRECTS = 5;
/** At 100 comments a page, more than GitHub allows on one issue. */
const MAX_PAGES = 100;
const MAX_RESPONSE_MIB = 32;

/** Reads `owner/repo#123`, or the URL of an issue or a pull request. */
export function parseIssueReference(text: string): IssueReference | undefined {
  const short = /^(\w[\w-]*\/(?!\.+#)[\w.-]+)#(\d+)$/.exec(text);
  if (short) return { repository: short[1], number: short[2] };
  const url =
    /^(?:https?:\/\/([^/@]+)|(github\.com))\/(\w[\w-]*\/(?!\.+\/)[\w.-]+)\/(?:issues|pull)\/(\d+)(?:[/?#].*)?$/.exec(
      text,
    );
  return url ? { host: (url[1] ?? url[2]).replace(/^www\./, ""), repository: url[3], number: url[4] } : undefined;
}

/** The posts in a value from the API, or from `gh`: everything that has a `body`. */
export function postsIn(value: unknown, depth = 0): Post[] {
  if (typeof value !== "object" || value === null || depth > 8) return [];
  const fields = new Map<string, unknown>(Object.entries(value));
  const [body, url] = [fields.get("body"), fields.get("html_url") ?? fields.get("url")];
  const own = typeof body === "string" ? [{ body, url: typeof url === "string" ? url : undefined }] : [];
  return [...own, ...[...fields.values()].flatMap((member) => postsIn(member, depth + 1))];
}

function refusalOf({ status, headers }: Response, hasToken: boolean): string {
  const [retryAfter, reset] = [headers.get("retry-after"), Number(headers.get("x-ratelimit-reset"))];
  const isSpent =
    status === 429 || retryAfter !== null || (reset > 0 && (headers.get("x-ratelimit-remaining") ?? "0") === "0");
  if ((status === 403 || status === 429) && isSpent) {
    const resetAt = new Date(reset * 1000);
    let when = reset > 0 && resetAt.getTime() > 0 ? `after ${resetAt.toISOString().replace(".000", "")}` : "later";
    if (retryAfter !== null) when = /^\d+$/.test(retryAfter) ? `in ${retryAfter} seconds` : `after ${retryAfter}`;
    return `GitHub's rate limit is reached; try again ${when}${hasToken ? "" : ", or set GITHUB_TOKEN for a higher limit"}`;
  }
  if (status === 404) return `not found (404); if it is private, GITHUB_TOKEN must have access to it`;
  if (status === 410) return "it was deleted, or its repository has issues turned off (410)";
  if (status === 401) return "GitHub refused the token in GITHUB_TOKEN (401)";
  return `GitHub answered with status ${status}`;
}

async function textOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_RESPONSE_MIB * 2 ** 20)
      throw new UsageError(`the answer is larger than the limit of ${MAX_RESPONSE_MIB} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

interface Page {
  readonly value: unknown;
  readonly url: URL;
  readonly next: URL | undefined;
}

export class GitHub {
  readonly #api: string;
  readonly #token: string | undefined;

  constructor(
    env: Readonly<Record<string, string | undefined>>,
    private readonly timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
  ) {
    this.#api = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, "");
    this.#token = env.GITHUB_TOKEN?.trim() || undefined;
  }

  async thread({ host, repository, number }: IssueReference): Promise<Thread> {
    const issue = `${repository}#${number}`;
    return this.#reading(issue, async () => {
      if (host !== undefined && host !== "github.com" && !new URL(this.#api).host.endsWith(host)) {
        throw new UsageError(`${host} is not GitHub; for GitHub Enterprise, set GITHUB_API_URL to its API`);
      }
      const { value, url } = await this.#get(new URL(`${this.#api}/repos/${repository}/issues/${number}`));
      // After a move, the comments are where the issue is now.
      const base = url.origin + url.pathname;
      const pull = base.replace(/\/issues\/(\d+)$/, "/pulls/$1");
      const lists = [
        `${base}/comments`,
        ...(Object(value).pull_request ? [`${pull}/comments`, `${pull}/reviews`] : []),
      ];
      const posts = postsIn(value);
      for (const list of lists) posts.push(...(await this.#allPages(list)));
      return { origin: `https://${host ?? "github.com"}/${repository}/issues/${number}`, issue, posts };
    });
  }

  /** The Rust files of a gist. */
  gist(id: string): Promise<string[]> {
    return this.#reading(`the gist ${id}`, async () => {
      const { value } = await this.#get(new URL(`${this.#api}/gists/${id}`));
      return Object.entries(Object(Object(value).files)).flatMap(([name, file]) => {
        const { content } = Object(file);
        return name.endsWith(".rs") && typeof content === "string" ? [content] : [];
      });
    });
  }

  async #reading<T>(subject: string, read: () => Promise<T>): Promise<T> {
    try {
      if (!/^https?:\/\//.test(this.#api) || !URL.canParse(this.#api))
        throw new UsageError("GITHUB_API_URL is not an http or https URL");
      if (!/^[!-~]*$/.test(this.#token ?? "")) throw new UsageError("GITHUB_TOKEN holds characters that no token has");
      return await read();
    } catch (error) {
      throw new UsageError(`cannot read ${subject}: ${this.#reasonFor(error)}`);
    }
  }

  #reasonFor(error: unknown): string {
    if (error instanceof UsageError) return error.message;
    const { host } = new URL(this.#api);
    if (error instanceof SyntaxError) return `the answer from ${host} is not JSON`;
    const { name, cause } = Object(error);
    if (name === "TimeoutError") return `the request to ${host} timed out after ${this.timeoutSeconds} s`;
    return `${host} cannot be reached (${Object(cause).code ?? messageOf(cause ?? error)}); if you are offline, save the thread to a file and add that`;
  }

  async #allPages(list: string): Promise<Post[]> {
    const posts: Post[] = [];
    let url: URL | undefined = new URL(`${list}?per_page=100`);
    for (let pages = 0; url !== undefined; pages++) {
      if (pages === MAX_PAGES) throw new UsageError(`it has more than ${MAX_PAGES} pages of comments`);
      const page: Page = await this.#get(url);
      posts.push(...postsIn(page.value));
      url = page.next;
    }
    return posts;
  }

  async #get(url: URL, redirects = 0): Promise<Page> {
    if (url.origin !== new URL(this.#api).origin) throw new UsageError(`the API pointed to another host, ${url.host}`);
    const response = await fetch(url, {
      redirect: "manual",
      signal: AbortSignal.timeout(Math.ceil(this.timeoutSeconds * 1000)),
      headers: {
        accept: "application/vnd.github+json",
        "user-agent": "traitcheck",
        "x-github-api-version": "2022-11-28",
        ...(this.#token !== undefined && { authorization: `Bearer ${this.#token}` }),
      },
    });
    const text = await textOf(response);
    const location = response.headers.get("location");
    if ([301, 302, 307, 308].includes(response.status) && location !== null) {
      if (redirects === MAX_REDIRECTS) throw new UsageError("it redirects too many times");
      return this.#get(new URL(location, url), redirects + 1);
    }
    if (!response.ok) throw new UsageError(refusalOf(response, this.#token !== undefined));
    const next = /<([^>]+)>\s*;\s*rel="next"/.exec(response.headers.get("link") ?? "")?.[1];
    return { value: JSON.parse(text), url, next: next === undefined ? undefined : new URL(next, url) };
  }
}
