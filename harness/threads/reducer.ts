/**
 * Shrinks Rust source while a predicate holds.
 *
 * Invariant: the current text always satisfies the predicate, and each accepted edit makes it smaller, so the search
 * ends, and may be stopped at any time with a usable result.
 */
import { type OutlineNode, outline, parsesAs } from "../../checker/index.js";
import { stretchesOf, withoutComments } from "./rust-text.js";

export interface ReduceOptions {
  /** The default is 2021. */
  readonly edition?: string;
  /** Whether a candidate still shows what the original does. It must hold for the original. */
  readonly keeps: (text: string) => boolean | Promise<boolean>;
  readonly onProgress?: (text: string, attempts: number) => void;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Node = OutlineNode;
type Edition = Parameters<typeof outline>[1];

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];
/** It has every type, and needs no library. */
const ANY_VALUE = "loop {}";

/** Lines left blank go, as long as no string spans lines. */
function tidied(text: string): string {
  const spansLines = stretchesOf(text).some(
    ({ kind, start, end }) => kind === "literal" && text.slice(start, end).includes("\n"),
  );
  if (spansLines) return text;
  return `${text
    .replace(/(?<![ \t])[ \t]+$/gm, "")
    .replace(/\n{2,}/g, "\n")
    .replace(/\{\n\s*\}/g, "{}")
    .trim()}\n`;
}

/** An edit that overlaps an earlier one is dropped. */
function applied(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start)) {
    if (edit.end <= copied) continue;
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Takes a node out with the separator after it, or else with the separator or keyword that introduced it. */
function removal(text: string, { kind, start, end }: Node): Edit {
  const after = (pattern: RegExp) => pattern.exec(text.slice(end, end + 200))?.[0].length;
  const before = (pattern: RegExp) => pattern.exec(text.slice(Math.max(0, start - 200), start))?.[0].length ?? 0;
  if (kind === "item" || kind === "statement" || kind === "attribute") return { start, end, text: "" };
  const separator = after(kind === "bound" ? /^\s*\+ */ : /^\s*, */);
  if (separator !== undefined) return { start, end: end + separator, text: "" };
  if (before(/<\s*$/) > 0 && after(/^\s*>/))
    return { start: start - before(/<\s*$/), end: end + (after(/^\s*>/) ?? 0), text: "" };
  return { start: start - before(kind === "bound" ? /\s*[+:]\s*$/ : /(?:,|\s*\bwhere)\s*$/), end, text: "" };
}

function isRemovable({ kind }: Node): boolean {
  return kind !== "expression" && kind !== "block" && kind !== "type";
}

function outermostOf(kind: Node["kind"], nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (node.kind === kind ? [node] : outermostOf(kind, node.children)));
}

/** What may stand in a node's place, the smallest first. */
function replacements(text: string, node: Node): Edit[] {
  const { kind, start, end, children } = node;
  const textOf = (each: Node) => text.slice(each.start, each.end);
  const sameKind = children.filter((child) => child.kind === kind).map(textOf);
  let candidates: string[] = [];
  if (kind === "block") candidates = ["{}", `{ ${ANY_VALUE} }`];
  else if (kind === "expression") candidates = [ANY_VALUE, ...sameKind];
  else if (kind === "type") candidates = ["()", ...sameKind];
  else if (kind === "statement" || kind === "item") {
    const values = children.filter((child) => child.kind === "expression").map((child) => `${textOf(child)};`);
    candidates = [outermostOf(kind, children).map(textOf).join("\n"), ...values].filter((each) => each !== "");
  }
  return candidates.filter((each) => each.length < end - start).map((each) => ({ start, end, text: each }));
}

function nodesAt(nodes: readonly Node[], depth: number): readonly Node[] {
  return depth === 0
    ? nodes
    : nodesAt(
        nodes.flatMap(({ children }) => children),
        depth - 1,
      );
}

class Reduction {
  readonly #rejected = new Set<string>();
  readonly #edition: Edition;
  readonly #mustParse: boolean;
  #attempts = 0;

  constructor(
    public text: string,
    private readonly options: ReduceOptions,
  ) {
    this.#edition = EDITIONS.find((edition) => String(edition) === options.edition) ?? 2021;
    this.#mustParse = parsesAs(text, "items", this.#edition);
  }

  async run(): Promise<void> {
    await this.#attempt(withoutComments(this.text, (comment) => !comment.startsWith("//@")));
    await this.#cutTies();
    for (let before = ""; before !== this.text; ) {
      before = this.text;
      if (!this.#mustParse) await this.#removeLines();
      for (let depth = 0; this.#nodes(depth).length > 0; depth++) {
        await this.#applyMany(() =>
          this.#nodes(depth)
            .filter(isRemovable)
            .map((node) => removal(this.text, node)),
        );
        await this.#replaceEach(depth);
      }
      await this.#removeByName();
    }
  }

  /** Items use each other in bodies and fields. Without those, most go in a few attempts and not one by one. */
  async #cutTies(): Promise<void> {
    const hollowed = ({ start, end }: Node): Edit => ({ start, end, text: `{ ${ANY_VALUE} }` });
    await this.#applyMany(() =>
      outermostOf("block", this.#nodes(0))
        .map(hollowed)
        .filter(({ start, end, text }) => text.length < end - start),
    );
    const fields = () =>
      this.#nodes(0)
        .filter(({ children }) => !children.some(({ kind }) => kind === "block"))
        .flatMap(({ children }) => children.filter(({ kind }) => kind === "member"));
    await this.#applyMany(() => fields().map((node) => removal(this.text, node)));
  }

  #nodes(depth: number): readonly Node[] {
    return nodesAt(outline(this.text, this.#edition), depth);
  }

  async #attempt(edited: string): Promise<boolean> {
    const candidate = tidied(edited);
    if (candidate.length >= this.text.length || this.#rejected.has(candidate)) return false;
    const parses = !this.#mustParse || parsesAs(candidate, "items", this.#edition);
    const isKept = parses && (await this.options.keeps(candidate));
    if (isKept) this.text = candidate;
    else this.#rejected.add(candidate);
    if (parses) this.options.onProgress?.(this.text, ++this.#attempts);
    return isKept;
  }

  /** Tries runs of edits that halve in length, from the end, since later code tends to use earlier code. */
  async #applyMany(list: () => readonly Edit[]): Promise<void> {
    let edits = list();
    for (let size = Math.ceil(edits.length / 2); size > 0; size = Math.floor(size / 2)) {
      for (let end = edits.length; end > 0; end = Math.min(end - size, edits.length)) {
        if (await this.#attempt(applied(this.text, edits.slice(Math.max(0, end - size), end)))) edits = list();
      }
    }
  }

  async #replaceEach(depth: number): Promise<void> {
    let nodes = this.#nodes(depth);
    for (let index = nodes.length - 1; index >= 0; index = Math.min(index, nodes.length) - 1) {
      for (const edit of replacements(this.text, nodes[index])) {
        if (!(await this.#attempt(applied(this.text, [edit])))) continue;
        nodes = this.#nodes(depth);
        break;
      }
    }
  }

  /** A definition and what mentions it may need each other, as a trait's method and its impls do, and so go together. */
  async #removeByName(): Promise<void> {
    const all = (nodes: readonly Node[]): Node[] => nodes.flatMap((node) => [node, ...all(node.children)]);
    for (const name of new Set(
      all(this.#nodes(0)).flatMap((node) => (/^\w+$/.test(node.name ?? "") ? [node.name] : [])),
    )) {
      const mention = new RegExp(`\\b${name}\\b`);
      const mentions = (node: Node) => isRemovable(node) && mention.test(this.text.slice(node.start, node.end));
      const outermost = this.#nodes(0).filter(mentions);
      const innermost = all(outermost).filter(
        (node) => mentions(node) && (node.name === name || !all(node.children).some(mentions)),
      );
      for (const nodes of [outermost, innermost]) {
        if (
          await this.#attempt(
            applied(
              this.text,
              nodes.map((node) => removal(this.text, node)),
            ),
          )
        )
          break;
      }
    }
  }

  /** For a program whose error is one of syntax, which has no outline. */
  #removeLines(): Promise<void> {
    const edit = ({ index, 0: line }: RegExpExecArray) => ({ start: index, end: index + line.length, text: "" });
    return this.#applyMany(() => [...this.text.matchAll(/[^\n]*\n/g)].map(edit));
  }
}

/** Removes items, statements and bounds, and simplifies expressions and types, until nothing more can go. */
export async function reduceSource(text: string, options: ReduceOptions): Promise<string> {
  const reduction = new Reduction(text, options);
  await reduction.run();
  return reduction.text;
}
