/** Finding the Rust in a post, whether it is Markdown, HTML or text pasted from a browser. */
import { Parser } from "htmlparser2";
import { Lexer, type Token } from "marked";
import { EDITIONS } from "../suite/settings.js";
import { findInPastedText, isRust, STARTS_OUTPUT } from "./pasted.js";
import { dedented } from "./rust-text.js";
import { STARTS_CODE } from "./syntax.js";
import type { Find } from "./thread.js";

const FENCE = /^[ \t>]*(?:[-*+] +|\d+[.)] +|<\/?\w+>)*(?:```|~~~)/m;
const HTML_DOCUMENT = /^\s*(?:<!--(?:(?!-->).)*-->\s*)*<(?:!doctype|html|head|body|meta|\?xml)/is;
const PLAYGROUND_LINK = /https?:\/\/play\.(?:rust-lang\.org|integer32\.com)\/?\?[^\s<>"]+/g;
const RUSTDOC_LABELS = /^(?:rust|rs|ignore|no_run|compile_fail|should_panic|edition\d+)$/;

function playgroundFinds(url: string): Find[] {
  const parameters = new URLSearchParams(url.slice(url.indexOf("?") + 1).replaceAll("&amp;", "&"));
  const edition = EDITIONS.find((each) => each === parameters.get("edition")?.slice(0, 4));
  const [text, id] = [parameters.get("code"), /^[\da-f]+/i.exec(parameters.get("gist") ?? "")?.[0]];
  if (text) return [{ kind: "code", text: text.replace(/\r\n?/g, "\n"), edition }];
  return id === undefined ? [] : [{ kind: "gist", id, edition }];
}

/** In running text, a link may be followed by the bracket or the full stop of its sentence. */
function linksIn(text: string): Find[] {
  return [...text.matchAll(PLAYGROUND_LINK)].flatMap(([url]) => {
    const bare = url.replace(/[.,]$/, "");
    return playgroundFinds(
      bare.split(")").length > bare.split("(").length ? bare.slice(0, bare.lastIndexOf(")")) : bare,
    );
  });
}

/** rustdoc hides the lines of an example that start with `# `. */
function withHiddenLines(code: string): string {
  return code.replace(/^([ \t]*)#(?: |$)/gm, "$1").replace(/^([ \t]*)##(?=!?\[)/gm, "$1#");
}

/** A block may hold code, a compiler's output, or one after the other, whatever its label says. */
function blockFinds(text: string, label: string): Find[] {
  const labels = label
    .toLowerCase()
    .split(/[\s,{}.=]+/)
    .filter((each) => each !== "");
  const isLabelledRust = labels.some((each) => RUSTDOC_LABELS.test(each));
  const lines = text.replaceAll("\u00A0", " ").split("\n");
  // A field may be called `error`, so a block that parses is code to its end.
  const outputStart = isRust(withHiddenLines(text))
    ? -1
    : lines.findIndex((line) => STARTS_OUTPUT.test(line) && !line.endsWith(","));
  const codeLines = (outputStart === -1 ? lines : lines.slice(0, outputStart)).filter((line) => !/^\$ \w/.test(line));
  const code = dedented(withHiddenLines(codeLines.join("\n")));
  const mayBeRust =
    labels.length === 0 || labels.every((each) => /^(?:text|txt|plain|plaintext|none|auto)$/.test(each));
  const looksLikeRust = () =>
    (code.split("\n").some((line) => STARTS_CODE.test(line)) && isRust(code)) ||
    findInPastedText(code, () => []).some((find) => find.kind === "code" && find.text.length * 2 > code.length);
  const edition = EDITIONS.find((each) => labels.includes(`edition${each}`));
  const finds: Find[] =
    code !== "" && (isLabelledRust || (mayBeRust && looksLikeRust())) ? [{ kind: "code", text: code, edition }] : [];
  return outputStart === -1 ? finds : [...finds, { kind: "output", text: lines.slice(outputStart).join("\n") }];
}

function htmlFinds(html: string): Find[] {
  const finds: Find[] = [];
  const open: { name: string; label: string | undefined }[] = [];
  let block: { text: string; label: string | undefined } | undefined;
  let prose = "";
  let hasBlocks = false;
  const append = (text: string) => {
    if (block !== undefined) block.text += text;
    else if (!open.some(({ name }) => name === "script" || name === "style")) prose += text;
  };
  const parser = new Parser({
    onopentag(name, { class: classes = "", lang, href = "" }) {
      const label =
        /\b(?:highlight-source|highlight-text|language|lang)-(\w+)/.exec(classes)?.[1] ??
        (name === "pre" ? lang : undefined);
      if (name === "pre") block = { text: "", label: open.at(-1)?.label };
      if (block !== undefined) block.label = label ?? block.label;
      if (name === "br") append("\n");
      if (name === "a") finds.push(...(href.match(PLAYGROUND_LINK) ? playgroundFinds(href) : []));
      open.push({ name, label });
    },
    ontext: append,
    onclosetag(name) {
      open.pop();
      if (name === "pre" && block !== undefined) {
        finds.push(...blockFinds(block.text, block.label ?? ""));
        [block, hasBlocks] = [undefined, true];
      }
      if (/^(?:p|div|li|tr|pre|h\d)$/.test(name)) append("\n");
    },
  });
  parser.end(html);
  return hasBlocks ? finds : [...finds, ...findInPastedText(prose, () => [])];
}

function tokenFinds(token: Token): Find[] {
  if (token.type === "code") return blockFinds(token.text, token.lang ?? "");
  if (token.type === "html") return /<pre|<a /i.test(token.raw) ? htmlFinds(token.raw) : [];
  if (token.type === "link") return token.href.match(PLAYGROUND_LINK) ? playgroundFinds(token.href) : [];
  const inner: Token[] = token.type === "list" ? token.items : ("tokens" in token && token.tokens) || [];
  return token.type === "table" ? linksIn(token.raw) : inner.flatMap(tokenFinds);
}

/** Markdown takes a fence directly under `<details>` for part of the HTML. */
function withoutWrappers(markdown: string): string {
  return markdown.replace(
    /^([ \t>]*)(?:(?:<summary>.*?<\/summary>|<\/?(?:details|summary|p|div)(?:\s[^>\n]*)?>)[ \t]*)+/gim,
    "$1\n$1",
  );
}

/** People close a fence on the code's last line, or leave a tab after it, and Markdown then takes the rest for code. */
function withCleanClosingFences(markdown: string): string {
  return markdown
    .replace(/(?<=```|~~~)[ \t]+$/gm, "")
    .replace(/^([ \t>]*)(?![ \t>])([^`\n]*[;}]) ?(`{3,})$/gm, "$1$2\n$1$3");
}

export function findsIn(body: string): Find[] {
  const text = body.replace(/\r\n?/g, "\n");
  if (HTML_DOCUMENT.test(text)) return htmlFinds(text);
  if (FENCE.test(text)) return new Lexer().lex(withoutWrappers(withCleanClosingFences(text))).flatMap(tokenFinds);
  return /<pre[\s>]/i.test(text) ? htmlFinds(text) : findInPastedText(text, linksIn);
}
