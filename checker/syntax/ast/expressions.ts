/** Expressions, blocks and statements as written. */
import type { Span } from "../../source/span.js";
import type { Attribute, Ident, Literal, MacroCall } from "./common.js";
import type { FnDecl, Item } from "./items.js";
import type { Pat } from "./patterns.js";
import type { AnonConst, GenericParam, Path, PathSegment, QualifiedSelf, TyNode } from "./types.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|" | "<<" | ">>";
export type BinaryOperator = ArithmeticOperator | "&&" | "||" | "==" | "!=" | "<" | "<=" | ">" | ">=";
export type UnaryOperator = "*" | "!" | "-";

export type Expr = { readonly node: "expr"; attrs: Attribute[]; span: Span } & ExprVariant;
export type ExprOf<K extends Expr["kind"]> = Extract<Expr, { kind: K }>;

export type ExprVariant =
  | { readonly kind: "literal"; literal: Literal; text: string }
  | { readonly kind: "path"; qself: QualifiedSelf | undefined; path: Path }
  | { readonly kind: "array"; elements: Expr[] }
  | { readonly kind: "repeat"; element: Expr; count: AnonConst }
  | { readonly kind: "tuple"; elements: Expr[] }
  | { readonly kind: "call"; callee: Expr; args: Expr[] }
  /** `callSpan` runs from the method's name to the closing parenthesis. */
  | { readonly kind: "methodCall"; receiver: Expr; segment: PathSegment; args: Expr[]; callSpan: Span }
  | { readonly kind: "binary"; operator: BinaryOperator; operatorSpan: Span; left: Expr; right: Expr }
  | { readonly kind: "unary"; operator: UnaryOperator; operand: Expr }
  | { readonly kind: "assign"; operatorSpan: Span; left: Expr; right: Expr }
  /** The operator of `+=` is `+`. */
  | { readonly kind: "assignOp"; operator: ArithmeticOperator; operatorSpan: Span; left: Expr; right: Expr }
  | { readonly kind: "cast"; operand: Expr; ty: TyNode }
  /** `&x`, or with `isRaw`, `&raw const x`. */
  | { readonly kind: "borrow"; isRaw: boolean; mutable: boolean; operand: Expr }
  /** A tuple's field is named by its digits. */
  | { readonly kind: "field"; base: Expr; ident: Ident }
  | { readonly kind: "index"; base: Expr; index: Expr; bracketsSpan: Span }
  | { readonly kind: "range"; start: Expr | undefined; end: Expr | undefined; isInclusive: boolean }
  | {
      readonly kind: "struct";
      qself: QualifiedSelf | undefined;
      path: Path;
      fields: ExprField[];
      base: Expr | undefined;
      /** A `..` without a base, as in a destructuring assignment. */
      restSpan: Span | undefined;
      /** Whether a syntax error cut the fields short, so that missing ones should go unreported. */
      isRecovered: boolean;
    }
  /** In a condition; a chain of them is joined by `&&`. `isRecovered` marks one that was reported as misplaced. */
  | { readonly kind: "let"; pat: Pat; scrutinee: Expr; isRecovered: boolean }
  /** `otherwise` is a `block` or an `if`. */
  | { readonly kind: "if"; condition: Expr; body: Block; otherwise: Expr | undefined }
  | { readonly kind: "while"; label: Ident | undefined; condition: Expr; body: Block }
  | { readonly kind: "for"; label: Ident | undefined; pat: Pat; iterable: Expr; body: Block }
  | { readonly kind: "loop"; label: Ident | undefined; body: Block; keywordSpan: Span }
  | { readonly kind: "match"; scrutinee: Expr; arms: Arm[] }
  | { readonly kind: "block"; label: Ident | undefined; block: Block }
  /** `headSpan` is `async move`. */
  | { readonly kind: "async"; isMove: boolean; block: Block; headSpan: Span }
  | { readonly kind: "constBlock"; value: AnonConst }
  | {
      readonly kind: "closure";
      binder: GenericParam[];
      isMove: boolean;
      isAsync: boolean;
      decl: FnDecl;
      body: Expr;
      /** `move |x| -> T`. */
      headSpan: Span;
      /** `|x|`. */
      paramsSpan: Span;
    }
  | { readonly kind: "await"; operand: Expr; keywordSpan: Span }
  | { readonly kind: "try"; operand: Expr }
  | { readonly kind: "break"; label: Ident | undefined; value: Expr | undefined }
  | { readonly kind: "continue"; label: Ident | undefined }
  | { readonly kind: "return"; value: Expr | undefined }
  | { readonly kind: "paren"; inner: Expr }
  | { readonly kind: "underscore" }
  /** A checked `format_args!`, of type `fmt::Arguments`. */
  | { readonly kind: "formatArgs"; args: FormatArgument[]; placeholders: FormatPlaceholder[]; templateSpan: Span }
  | { readonly kind: "offsetOf"; container: TyNode; fields: Ident[] }
  | { readonly kind: "macroCall"; call: MacroCall }
  | { readonly kind: "error" };

export interface FormatArgument {
  /** `captured` is the `x` of `"{x}"`, whose expression is a path with a span inside the string. */
  readonly kind: "positional" | "named" | "captured";
  readonly name: Ident | undefined;
  expr: Expr;
}

// biome-ignore format: a table
export type FormatTrait =
  | "Display" | "Debug" | "LowerExp" | "UpperExp" | "Octal" | "Pointer" | "Binary" | "LowerHex" | "UpperHex";

/** One use of an argument: through a trait of `core::fmt`, or as a width or precision, which is a `usize`. */
export interface FormatPlaceholder {
  /** An index into `args`. */
  readonly argument: number;
  readonly trait: FormatTrait | "usize";
  /** The `{..}`, if the template is a plain literal. */
  readonly span: Span | undefined;
}

export interface ExprField {
  readonly node: "exprField";
  attrs: Attribute[];
  ident: Ident;
  expr: Expr;
  isShorthand: boolean;
  span: Span;
}

export interface Arm {
  readonly node: "arm";
  attrs: Attribute[];
  pat: Pat;
  guard: Expr | undefined;
  body: Expr;
  span: Span;
}

/** Its value is its last statement, if that has the kind `expr`. */
export interface Block {
  readonly node: "block";
  stmts: Stmt[];
  isUnsafe: boolean;
  span: Span;
}

export type Stmt = { readonly node: "stmt"; span: Span } & (
  | {
      readonly kind: "let";
      attrs: Attribute[];
      pat: Pat;
      ty: TyNode | undefined;
      init: Expr | undefined;
      otherwise: Block | undefined;
    }
  | { readonly kind: "item"; item: Item }
  /** An expression without a semicolon: the block's value, or one like `if` that needs none. */
  | { readonly kind: "expr"; expr: Expr }
  | { readonly kind: "semi"; expr: Expr }
  | { readonly kind: "empty" }
  | { readonly kind: "macroCall"; attrs: Attribute[]; call: MacroCall; hasSemicolon: boolean }
);
export type StmtOf<K extends Stmt["kind"]> = Extract<Stmt, { kind: K }>;
