/** Finding the Rust in a thread, in each form that people post and save one. */
import test from "ava";
import fc from "fast-check";
import { UsageError } from "../support/errors.js";
import { SAVINGS, utf16 } from "../testing/savings.js";
import { savedThread } from "./load.js";
import { mendSyntax } from "./mend.js";
import { hazardIn } from "./safety.js";
import { type Snippet, snippetsOf } from "./snippets.js";

const CODE = "trait Sealed {\n    fn size(&self) -> Vec<u8>;\n}";
const OUTPUT = "error[E0046]: not all trait items implemented\n --> src/main.rs:4:1";
const FLAT = CODE.replace(/^ +/gm, "");
const ESCAPED = CODE.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const fenced = (text: string, label = "rust", fence = "```") => `${fence}${label}\n${text}\n${fence}\n`;
const prefixed = (prefix: string, text: string) => text.trimEnd().replace(/^/gm, prefix);

function snippetsIn(content: string | Buffer, name = "thread.md"): Promise<Snippet[]> {
  return snippetsOf(savedThread(Buffer.from(content), name), undefined);
}

/** Each holds the one snippet. */
const THREADS: Readonly<Record<string, string>> = {
  "a bare fence": `I tried:\n${fenced(CODE, "")}`,
  "a capitalised fence with attributes": fenced(CODE, "Rust,ignore"),
  "four backticks": fenced(CODE, "rs", "````"),
  tildes: fenced(CODE, "rust", "~~~"),
  "a fence closed on the last line of code": `\`\`\`rust\n${CODE}\`\`\`\nIs it a bug?\n`,
  "a fence with a tab after it": `${fenced(CODE).trimEnd()}\t\nIs it a bug?\n`,
  "a fence in a list": `1. Write this:\n\n${prefixed("   ", fenced(CODE))}\n`,
  "an indented block": `Write this:\n\n${prefixed("    ", CODE)}\n\nThen:\n${fenced("cargo build", "sh")}`,
  "<details>": `<details><summary>The code</summary>\n${fenced(CODE)}</details>\n`,
  "hidden lines": fenced(CODE.replace("trait", "# trait").replace(/}$/, "# }")),
  "a quoted reply": `${fenced(CODE)}\n${prefixed("> ", fenced(FLAT))}\n\nThe same for me.`,
  "other languages beside it": fenced("[package]\nname = 'a'", "toml") + fenced("int main() {}", "") + fenced(CODE),
  "a playground link": `[Try it](https://play.rust-lang.org/?version=stable&code=${encodeURIComponent(CODE)}).\n`,
  "a saved page": `<!DOCTYPE html><script>fn hidden() {}</script><p>I tried:</p><div class="highlight highlight-source-rust"><pre><span>${ESCAPED}</span></pre></div>`,
  "the API's JSON": JSON.stringify(
    [{ body: "Any news?" }, { body: fenced(CODE).replaceAll("\n", "\r\n") }],
    undefined,
    2,
  ),
  "the API's pages, one after another":
    JSON.stringify([{ body: "Any news?" }]) + JSON.stringify([{ body: fenced(CODE) }]),
  "pasted text": `commented on May 3\nWhat about this?\n\n${CODE}\n\nThat would help.\n`,
};

for (const [form, thread] of Object.entries(THREADS)) {
  test(`finds the Rust in ${form}, however it is saved`, async (t) => {
    for (const saved of [thread, utf16(thread), ...Object.values(SAVINGS).map((save) => save(thread))]) {
      t.deepEqual(
        (await snippetsIn(saved)).map(({ text }) => text),
        [CODE],
      );
    }
  });
}

test("a thread in a legacy code page is read", async (t) => {
  const [{ text }] = await snippetsIn(Buffer.from(fenced('const PRICE: &str = "gr\xF6\xDFe \x80";'), "latin1"));
  t.is(text, 'const PRICE: &str = "größe €";');
});

test("JSON with a mistake is not taken for pasted text", (t) => {
  t.throws(() => savedThread(Buffer.from('[{ "body": "hi" },\n]'), "standard input"), {
    message: /JSON: .* at line 2, column 1/,
  });
});

test("a thread that nests too deeply is a clear error", async (t) => {
  await t.throwsAsync(snippetsIn(fenced(CODE) + ">".repeat(50_000)), { instanceOf: UsageError });
});

test("prose that starts like Rust is not taken for it", async (t) => {
  const prose = [
    "use the new syntax instead;",
    "impl blocks would need a marker {like this one}",
    "trait objects are the hard part.",
    "fn value(&self) where String: Copy is harder to write.",
    "let me know what you think;",
    "type inference fails (see above)",
    "error: I linked the wrong issue",
  ];
  const snippets = await snippetsIn([...prose, FLAT, ...prose].join("\n"));
  t.deepEqual(
    snippets.map(({ text, shownOutput }) => [text, shownOutput]),
    [[FLAT, undefined]],
  );
});

for (const [form, thread] of Object.entries({
  "its own rust fence": fenced(CODE) + fenced(OUTPUT),
  "the fence of the code": fenced(`${CODE}\n\n${OUTPUT}`),
  "pasted text": `${CODE}\ngives\n${OUTPUT}\n`,
})) {
  test(`compiler output in ${form} belongs to the code before it`, async (t) => {
    const found = (await snippetsIn(thread)).map(({ text, shownOutput }) => [text, shownOutput]);
    t.deepEqual(found, [[CODE, `${OUTPUT}\n`]]);
  });
}

test("a playground link adds its edition to the code that it repeats", async (t) => {
  const link = `https://play.rust-lang.org/?edition=2018&code=${encodeURIComponent(CODE)}`;
  const snippets = await snippetsIn(`${fenced(CODE)}\n(${link})\n`);
  t.deepEqual(
    snippets.map(({ edition }) => edition),
    ["2018"],
  );
});

test("any text gives snippets that can be mended, or a clear error", async (t) => {
  const pieces = [
    ...[
      "```",
      "```rust\n",
      "~~~",
      "\n",
      "\n\n",
      "    ",
      "> ",
      "# ",
      "- ",
      "<details>",
      "<pre>",
      "</pre>",
      "<html>",
      "|",
    ],
    ...["fn f()", "impl T", "{", "}", "{ .. }", "...", "(", ";", '"', "'", 'r#"', "/*", "//~", "#![", "]", "let x = "],
    ...[CODE, OUTPUT, '{"body":"', "https://play.rust-lang.org/?code=%", "&gist=1"],
  ];
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 8 },
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 25, size: "max" }), async (parts) => {
    try {
      for (const { text } of await snippetsIn(parts.join(""))) {
        const mended = mendSyntax(text).text;
        hazardIn(mended);
        if (/\/\/[@~]/.test(mended)) return false;
      }
      return true;
    } catch (error) {
      if (error instanceof UsageError) return error.message.startsWith("thread.md");
      throw error;
    }
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 1500 }));
});
