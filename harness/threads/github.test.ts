/** Fetching a thread, from a stand-in for GitHub's API on the loopback interface. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import test, { type ExecutionContext } from "ava";
import { UsageError } from "../support/errors.js";
import { Project } from "../testing/project.js";
import { GitHub, parseIssueReference } from "./github.js";

interface Reply {
  readonly status?: number;
  readonly headers?: Record<string, string>;
  readonly json?: unknown;
  readonly hangs?: boolean;
}

/** Replies are by path, without `per_page`. Any other path is not found. */
async function serve(t: ExecutionContext, replies: Readonly<Record<string, Reply>>) {
  const authorizations: (string | undefined)[] = [];
  const server = createServer(({ url = "", headers: { authorization } }, response) => {
    authorizations.push(authorization);
    const { status = 200, headers, json, hangs } = replies[url.replace("?per_page=100", "")] ?? { status: 404 };
    if (!hangs) response.writeHead(status, headers).end(JSON.stringify(json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  t.teardown(close);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, authorizations, close };
}

const ISSUE = "/repos/acme/shapes/issues/7";
const post = (body: string) => ({ body, user: { login: "someone" } });

async function bodiesFrom(url: string, timeoutSeconds?: number): Promise<string[]> {
  const github = new GitHub({ GITHUB_API_URL: url, GITHUB_TOKEN: "made-up" }, timeoutSeconds);
  const { posts } = await github.thread({ repository: "acme/shapes", number: "7" });
  return posts.map(({ body }) => body);
}

test("reads a moved pull request, its pages of comments and its reviews", async (t) => {
  const moved = "/repositories/42/issues/9";
  const { url, authorizations } = await serve(t, {
    [ISSUE]: { status: 301, headers: { location: moved } },
    [moved]: { json: { ...post("opening"), pull_request: {} } },
    [`${moved}/comments`]: { json: [post("first")], headers: { link: '</last>; rel="last", </page2>; rel="next"' } },
    "/page2": { json: [post("second"), { body: null }] },
    "/repositories/42/pulls/9/comments": { json: [post("on a line")] },
    "/repositories/42/pulls/9/reviews": { json: [post("review")] },
  });
  t.deepEqual(await bodiesFrom(url), ["opening", "first", "second", "on a line", "review"]);
  t.deepEqual([...new Set(authorizations)], ["Bearer made-up"]);
});

const REFUSALS: Readonly<Record<string, readonly [Reply, RegExp]>> = {
  "a missing issue": [{ status: 404 }, /not found \(404\)/],
  "a deleted issue": [{ status: 410 }, /deleted/],
  "a spent rate limit": [
    { status: 403, headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1800000000" } },
    /rate limit is reached; try again after 2027-01-15T08:00:00Z/,
  ],
  "a secondary rate limit": [{ status: 429, headers: { "retry-after": "60" } }, /try again in 60 seconds/],
  "a refusal that is no rate limit": [{ status: 403 }, /status 403/],
  "an answer that is not JSON": [{}, /is not JSON/],
  "a redirect loop": [{ status: 301, headers: { location: ISSUE } }, /too many times/],
};

for (const [title, [reply, message]] of Object.entries(REFUSALS)) {
  test(`${title} is a clear error`, async (t) => {
    const { url } = await serve(t, { [ISSUE]: reply });
    await t.throwsAsync(bodiesFrom(url), { instanceOf: UsageError, message });
  });
}

test("a server that never answers is a timeout, and one that is gone is offline", async (t) => {
  const { url, close } = await serve(t, { [ISSUE]: { hangs: true } });
  await t.throwsAsync(bodiesFrom(url, 0.2), { message: /timed out after 0\.2 s/ });
  close();
  await t.throwsAsync(bodiesFrom(url), { message: /cannot be reached.*offline/ });
});

test("neither a redirect nor a next page takes the token to another server", async (t) => {
  const other = await serve(t, {});
  const redirecting = await serve(t, { [ISSUE]: { status: 301, headers: { location: other.url + ISSUE } } });
  const paging = await serve(t, {
    [ISSUE]: { json: post("opening") },
    [`${ISSUE}/comments`]: { json: [], headers: { link: `<${other.url}/more>; rel="next"` } },
  });
  for (const { url } of [redirecting, paging]) await t.throwsAsync(bodiesFrom(url), { message: /another host/ });
  t.deepEqual(other.authorizations, []);
});

test("add takes an issue's code and its playground gists, and names no author", async (t) => {
  const { url } = await serve(t, {
    [ISSUE]: { json: post("```rust\nstruct Circle;\n```") },
    [`${ISSUE}/comments`]: { json: [post("https://play.rust-lang.org/?edition=2018&gist=abc123")] },
    "/gists/abc123": { json: { files: { "playground.rs": { content: "struct Oval;" } } } },
  });
  const project = new Project();
  await project.traitcheck("add acme/shapes#7 --to ui --known-bug", { env: { GITHUB_API_URL: url } });
  t.deepEqual(project.files(), ["ui/circle-compiles.rs", "ui/oval-compiles.rs"]);
  t.is(
    project.read("ui/oval-compiles.rs"),
    `// From https://github.com/acme/shapes/issues/7
//@ edition: 2018
//@ check-pass
//@ known-bug: acme/shapes#7

struct Oval;

fn main() {}
`,
  );
});

test("a reference is a URL or owner/repo#N", (t) => {
  const reference = { repository: "acme/shapes", number: "7" };
  t.like(parseIssueReference("https://github.com/acme/shapes/pull/7/files#r1"), reference);
  t.like(parseIssueReference("acme/shapes#7"), reference);
  t.is(parseIssueReference("acme/..#7"), undefined);
});
