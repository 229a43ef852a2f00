/** Tokens. A stream is a flat array in which each opening delimiter knows how far away its partner is. */
import type { Span } from "../source/span.js";
import type { Block, Expr, Item, MetaItem, Pat, Path, Stmt, TyNode, Visibility } from "./ast.js";

export type OpenDelimiter = "(" | "[" | "{";
export type CloseDelimiter = ")" | "]" | "}";

// biome-ignore format: a table
export type Punctuation =
  | "=" | "<" | "<=" | "==" | "!=" | ">=" | ">" | "&&" | "||" | "!" | "~"
  | "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|" | "<<" | ">>"
  | "+=" | "-=" | "*=" | "/=" | "%=" | "^=" | "&=" | "|=" | "<<=" | ">>="
  | "@" | "." | ".." | "..." | "..=" | "," | ";" | ":" | "::" | "->" | "<-" | "=>" | "#" | "$" | "?";

export type TokenKind =
  | Punctuation
  | OpenDelimiter
  | CloseDelimiter
  | "ident"
  | "rawIdent"
  | "lifetime"
  | "literal"
  | "docComment"
  | "fragment"
  | "eof";

export type LiteralTokenKind = "int" | "float" | "char" | "byte" | "str" | "byteStr" | "cStr" | "error";

export interface LiteralToken {
  readonly kind: LiteralTokenKind;
  /** The digits, or what stands between the quotes, with its escapes. */
  readonly symbol: string;
  readonly suffix: string;
  readonly isRaw: boolean;
}

export type FragmentKind =
  "item" | "block" | "stmt" | "pat" | "pat_param" | "expr" | "literal" | "ty" | "path" | "meta" | "vis";

/** What a metavariable such as `$e:expr` matched. It is one token to other macros, and each use has a tree of its own. */
export interface Fragment {
  readonly kind: FragmentKind;
  readonly tokens: readonly Token[];
  /** The number of its tokens, with those of the fragments among them. */
  readonly size: number;
  /** The tree that the tokens make. It is for looking at, unless `isSpare`. */
  readonly parsed: Item | Block | Stmt | Pat | Expr | TyNode | Path | MetaItem | Visibility;
  /** Whether `parsed` is an expression that the first use may take, instead of parsing the tokens again. */
  isSpare: boolean;
  /** Where it stood among the macro's arguments. The token's own span is the `$e` in the macro's body. */
  readonly span: Span;
  /** The first `$e` that it was put in place of. */
  firstSite: Span | undefined;
}

export class Token {
  constructor(
    readonly kind: TokenKind,
    /** The source text; of a raw identifier, without `r#`. */
    readonly text: string,
    readonly span: Span,
    /** Whether the next token follows with no space between. */
    public isJoint: boolean,
    /** Of an opening delimiter: its partner's index less its own. Zero for any other token. */
    public extent = 0,
    readonly literal: LiteralToken | undefined = undefined,
    readonly fragment: Fragment | undefined = undefined,
    /** Of a name that `$name:ident` or `$name:lifetime` put here: where `$name` stands. */
    readonly metavariableSpan: Span | undefined = undefined,
  ) {}

  withSpan(span: Span): Token {
    return new Token(
      this.kind,
      this.text,
      span,
      this.isJoint,
      this.extent,
      this.literal,
      this.fragment,
      this.metavariableSpan,
    );
  }
}
