/** `traitcheck conform` in each format, with its page in a real browser. */
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findExecutable } from "../../support/process.js";
import { ACCEPTED_TEST, MAIN, REJECTED_TEST } from "../../testing/programs.js";
import { Project } from "../../testing/project.js";
import { testIf, testWithShell } from "../../testing/tools.js";

const MARKUP = "</pre></td><img src=x onerror=\"document.title='ran'\"><script>document.title='ran'</script>&amp;";
/** It rejects what has `boom` on its first line, in words of its own, and accepts all else. */
const TERSE_COMPILER = `#!/bin/sh
head -n 1 "$1" 2>/dev/null | grep -q boom || exit 0
printf '{"level":"error","message":"boom","spans":[{"file_name":"%s","line_start":1,"is_primary":true}],"children":[],"rendered":"<b>boom</b>"}\\n' "$1" >&2
exit 1
`;

const project = new Project({
  terse: TERSE_COMPILER,
  "ui/macros/reworded.rs": `${REJECTED_TEST}// ${MARKUP}\n`,
  "ui/macros/nested/accepted.rs": ACCEPTED_TEST,
  "ui/macros/elsewhere.rs": `//@ only-haiku\n${ACCEPTED_TEST}`,
  "ui/ideas/<i>new|next/caught-up.rs": `//@ proposal: impl_restriction\n${ACCEPTED_TEST}`,
  "ui/ideas/<i>new|next/missed.rs": `${MAIN}compile_error!("<u>late</u>"); //~ ERROR late\n`,
});
await project.test({ paths: ["ui"], bless: true });
const conform = (flags: string) => project.traitcheck(`conform ui --compiler ./terse ${flags}`);

testWithShell("the table counts expected errors and same text, and tries proposals everywhere", async (t) => {
  const { status, stdout } = await conform("--format markdown");
  t.is(status, 0);
  t.deepEqual(stdout.split("\n").slice(2, 5), [
    String.raw`| ideas/\<i\>new\|next | 2/2 | 2/2 | 1/2 | 1/2 |`,
    "| macros | 2/2 | 2/2 | 2/2 | 1/2 |",
    "| **all topics** | **4/4** | **4/4** | **3/4** | **2/4** |",
  ]);
  t.regex((await conform("--format terminal")).stdout, /^all topics +4\/4 +4\/4 +3\/4 +2\/4$/m);
});

testWithShell("merged shards give the whole report", async (t) => {
  await Promise.all([1, 2].map((index) => conform(`--shard ${index}/2 --format json -o shard${index}.json`)));
  const merged = await project.traitcheck("conform --merge shard2.json shard1.json --format json");
  t.is(merged.stdout, (await conform("--format json")).stdout);
  t.like(await project.traitcheck("conform --merge terse"), { status: 2 });
});

const browserPath = ["chromium", "chromium-browser", "google-chrome"].map(findExecutable).find((path) => path);

testIf(browserPath !== undefined, "Chromium")("a cell opens its diffs side by side, and text stays text", async (t) => {
  await conform("--format html -o table.html");
  const browser = await chromium.launch({ executablePath: browserPath });
  t.teardown(() => browser.close());
  // The page's own policy is set aside, so that this tests the escaping.
  const page = await browser.newPage({ bypassCSP: true });
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(project.path("table.html")).href);
  t.is(await page.locator("section:visible").count(), 0);

  await page.getByRole("row", { name: "macros" }).getByRole("link").last().click();
  const entry = page.locator("section:visible details[open]");
  t.true((await entry.locator(".source").innerText()).includes(MARKUP));
  const [expected, actual] = [entry.locator(".removed").first(), entry.locator(".added").first()];
  t.is(await expected.innerText(), "error: boom");
  t.regex(await actual.innerText(), /^<b>boom<\/b>/);
  t.is((await expected.boundingBox())?.y, (await actual.boundingBox())?.y);
  t.is(await page.locator("img, script, i, u").count(), 0);
  t.is(await page.title(), "Conformance");
  t.is(requests.length, 1);
});
