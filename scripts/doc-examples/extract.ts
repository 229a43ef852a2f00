/** Finds the Rust examples in the HTML documentation that a toolchain installs. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "glob";
import { Parser } from "htmlparser2";

export interface Example {
  /** The page, and the example's number on it. */
  readonly name: string;
  readonly book: string;
  readonly edition: string;
  readonly source: string;
}

/** Each book, with the edition of examples that name none. */
const BOOKS: Readonly<Record<string, string>> = { book: "2024", reference: "2024", error_codes: "2015", std: "2024" };

type Snippet = Pick<Example, "source"> & { readonly edition: string | undefined };

/** The API pages hide set-up lines from the text, but their playground links hold the whole program. */
function snippetOfLink(href: string): Snippet[] {
  const query = href.startsWith("https://play.rust-lang.org/?") ? new URL(href).searchParams : undefined;
  const source = query?.get("code");
  return source ? [{ source, edition: query?.get("edition") ?? undefined }] : [];
}

function snippetsOf(html: string): Snippet[] {
  const snippets: Snippet[] = [];
  let open: { source: string; edition: string | undefined } | undefined;
  const parser = new Parser({
    onopentag(tag, { class: classes = "", href = "" }) {
      if (tag === "a") snippets.push(...snippetOfLink(href));
      if (tag === "code" && /\blanguage-rust\b/.test(classes) && !/\bignore\b/.test(classes)) {
        open = { source: "", edition: /edition(\d{4})/.exec(classes)?.[1] };
      }
    },
    ontext(text) {
      if (open !== undefined) open.source += text;
    },
    onclosetag(tag) {
      if (tag !== "code" || open === undefined) return;
      snippets.push(open);
      open = undefined;
    },
  });
  parser.end(html);
  return snippets;
}

/** Every distinct example that uses no feature gate, in a stable order. */
export function extractExamples(htmlRoot: string): Example[] {
  const bySource = new Map<string, Example>();
  for (const [book, defaultEdition] of Object.entries(BOOKS)) {
    for (const page of globSync(`${book}/**/*.html`, { cwd: htmlRoot, ignore: "*/print.html", posix: true }).sort()) {
      const html = readFileSync(join(htmlRoot, page), "utf8");
      if (!html.includes("language-rust") && !html.includes("play.rust-lang.org/?")) continue;
      for (const [index, { source, edition = defaultEdition }] of snippetsOf(html).entries()) {
        if (bySource.has(source) || /#!\[[^\]]*\bfeature\s*\(/.test(source)) continue;
        bySource.set(source, { name: `${page}#${index + 1}`, book, edition, source });
      }
    }
  }
  return [...bySource.values()];
}
