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
  /** Whether the page says that it compiles, which the Rust project's own tests check. */
  readonly isMarkedValid: boolean;
}

/** Each book, with the edition of examples that name none. */
const BOOKS: Readonly<Record<string, string>> = {
  book: "2024",
  reference: "2024",
  nomicon: "2024",
  "rust-by-example": "2021",
  "edition-guide": "2021",
  error_codes: "2015",
  std: "2024",
};

/** A book on one page, and translations, whose examples differ only in their comments. */
const REPEATED_PAGES = ["**/print.html", "rust-by-example/??/**"];

const NOT_VALID = /\b(?:ignore|compile_fail|does_not_compile)\b/;

interface Snippet {
  source: string;
  readonly edition: string | undefined;
  readonly isMarkedValid: boolean;
}

/** The API pages hide set-up lines from the text, but their playground links hold the whole program. */
function snippetOfLink(href: string, wrapperClasses: string): Snippet[] {
  const query = href.startsWith("https://play.rust-lang.org/?") ? new URL(href).searchParams : undefined;
  const source = query?.get("code");
  if (!source) return [];
  return [{ source, edition: query?.get("edition") ?? undefined, isMarkedValid: !NOT_VALID.test(wrapperClasses) }];
}

function snippetsOf(html: string): Snippet[] {
  const snippets: Snippet[] = [];
  let open: Snippet | undefined;
  let wrapperClasses = "";
  const parser = new Parser({
    onopentag(tag, { class: classes = "", href = "" }) {
      if (tag === "div" && classes.includes("example-wrap")) wrapperClasses = classes;
      if (tag === "a") snippets.push(...snippetOfLink(href, wrapperClasses));
      if (tag === "code" && /\blanguage-rust\b/.test(classes) && !/\bignore\b/.test(classes)) {
        open = { source: "", edition: /edition(\d{4})/.exec(classes)?.[1], isMarkedValid: !NOT_VALID.test(classes) };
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
    for (const page of globSync(`${book}/**/*.html`, { cwd: htmlRoot, ignore: REPEATED_PAGES, posix: true }).sort()) {
      const html = readFileSync(join(htmlRoot, page), "utf8");
      if (!html.includes("language-rust") && !html.includes("play.rust-lang.org/?")) continue;
      for (const [index, { source, edition = defaultEdition, isMarkedValid }] of snippetsOf(html).entries()) {
        if (bySource.has(source) || /#!\[[^\]]*\bfeature\s*\(/.test(source)) continue;
        bySource.set(source, { name: `${page}#${index + 1}`, book, edition, source, isMarkedValid });
      }
    }
  }
  return [...bySource.values()];
}
