/** Patterns as written. */
import type { Span } from "../../source/span.js";
import type { Attribute, Ident, MacroCall } from "./common.js";
import type { Expr } from "./expressions.js";
import type { Path, QualifiedSelf } from "./types.js";

export type Pat = { readonly node: "pat"; span: Span } & (
  | { readonly kind: "wild" }
  /** A binding, or a lone name that turns out to be a constant or a unit variant. `ref mut x` sets both flags. */
  | { readonly kind: "ident"; ident: Ident; byRef: boolean; mutable: boolean; sub: Pat | undefined }
  | { readonly kind: "path"; qself: QualifiedSelf | undefined; path: Path }
  | { readonly kind: "tupleStruct"; qself: QualifiedSelf | undefined; path: Path; elements: Pat[] }
  | {
      readonly kind: "struct";
      qself: QualifiedSelf | undefined;
      path: Path;
      fields: PatField[];
      restSpan: Span | undefined;
      /** Whether a syntax error cut the fields short, so that missing ones should go unreported. */
      isRecovered: boolean;
    }
  | { readonly kind: "tuple"; elements: Pat[] }
  | { readonly kind: "slice"; elements: Pat[] }
  | { readonly kind: "or"; alternatives: Pat[] }
  | { readonly kind: "ref"; mutable: boolean; pat: Pat }
  | { readonly kind: "box"; pat: Pat }
  /** A literal, perhaps negated; from a macro, also a path. */
  | { readonly kind: "literal"; expr: Expr }
  | {
      readonly kind: "range";
      start: Expr | undefined;
      end: Expr | undefined;
      operator: ".." | "..=" | "...";
      operatorSpan: Span;
    }
  /** `..` among the elements of a tuple or slice. */
  | { readonly kind: "rest" }
  | { readonly kind: "paren"; pat: Pat }
  /** Of a parameter that is only a type. */
  | { readonly kind: "missing" }
  | { readonly kind: "macroCall"; call: MacroCall }
  | { readonly kind: "error" }
);
export type PatOf<K extends Pat["kind"]> = Extract<Pat, { kind: K }>;

export interface PatField {
  readonly node: "patField";
  attrs: Attribute[];
  ident: Ident;
  pat: Pat;
  isShorthand: boolean;
  span: Span;
}
