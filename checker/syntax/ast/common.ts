/** The parts of the syntax tree that every category uses: names, literals, attributes and macro calls. */
import type { Span } from "../../source/span.js";
import type { LiteralToken, OpenDelimiter, Token } from "../token.js";
import type { Expr } from "./expressions.js";
import type { Path } from "./types.js";

/**
 * A name, without `r#`; its hygiene is `span.context`. Keywords that begin paths keep their text (`self`, `Self`,
 * `super`, `crate`, `$crate`), and a lifetime or label keeps its quote.
 */
export interface Ident {
  readonly name: string;
  readonly span: Span;
}

export type Literal = { readonly span: Span } & (
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "int"; readonly value: bigint; readonly suffix: string | undefined }
  /** `text` has no underscores and no suffix. */
  | { readonly kind: "float"; readonly text: string; readonly suffix: string | undefined }
  | { readonly kind: "char" | "str"; readonly value: string }
  | { readonly kind: "byte"; readonly value: number }
  | { readonly kind: "byteStr" | "cStr"; readonly value: readonly number[] }
  /** `fault` is a token with a wrong suffix or too many digits, which is an error only where its value is wanted. */
  | { readonly kind: "error"; readonly fault?: LiteralToken }
);

/** Tokens between delimiters. `tokens` leaves the delimiters out. */
export interface Delimited {
  readonly delimiter: OpenDelimiter;
  readonly tokens: readonly Token[];
  readonly open: Span;
  readonly close: Span;
}

export type AttributeArgs =
  { readonly kind: "empty" } | ({ readonly kind: "delimited" } & Delimited) | { readonly kind: "equals"; value: Expr };

/** What stands between an attribute's brackets. */
export interface MetaItem {
  readonly path: Path;
  /** The path as text: `derive`, `diagnostic::on_unimplemented`. */
  readonly name: string;
  readonly args: AttributeArgs;
  /** The keyword of `#[unsafe(..)]`. */
  readonly unsafeSpan: Span | undefined;
  readonly span: Span;
}

/** An attribute; `span` runs from `#` to `]`. A doc comment is `doc = "..."`. See attributes.ts for reading one. */
export interface Attribute extends MetaItem {
  readonly isInner: boolean;
  readonly isDocComment: boolean;
  /** The span of the {@link MetaItem} alone. */
  readonly metaSpan: Span;
}

/**
 * A macro waiting to be expanded, which holds the place of its output. Expansion leaves none in the tree.
 * The parser makes only `bang` calls; expansion makes the others from attributes.
 */
export interface MacroCall {
  readonly kind: "bang" | "attribute" | "derive";
  readonly path: Path;
  readonly args: Delimited;
  readonly span: Span;
  /** Set if it only marks a scope for the attributes beside it, and is never expanded. */
  readonly isAnchor?: true;
}
