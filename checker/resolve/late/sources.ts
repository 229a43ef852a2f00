/** The kinds of place that a path can stand in, and what each expects it to name. */
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { defOfRes, type NameRes } from "../graph.js";
import { isTypeRes } from "../lookup/paths.js";

export type PathSource =
  | { readonly kind: "type" }
  | { readonly kind: "trait"; readonly allowsAlias: boolean }
  /** `parent` is the expression that the path is the callee, receiver or first operand of. */
  | { readonly kind: "expr"; readonly parent: Expr | undefined }
  | { readonly kind: "pattern" }
  /** In `impl(in path)`. */
  | { readonly kind: "module" }
  | { readonly kind: "struct"; readonly expr: Expr | undefined }
  | { readonly kind: "tupleStruct"; readonly span: Span; readonly fieldSpans: readonly Span[] }
  /** The `Trait::item` of `<T as Trait>::item`. */
  | { readonly kind: "traitItem"; readonly namespace: "type" | "value"; readonly outer: PathSource }
  /** The `T::method` of `T::method(..)`. */
  | { readonly kind: "returnType" }
  /** In `use<..>`. */
  | { readonly kind: "capture"; readonly namespace: "type" | "value" };

export const TYPE_SOURCE: PathSource = { kind: "type" };

export function namespaceOf(source: PathSource): "type" | "value" {
  if (source.kind === "traitItem" || source.kind === "capture") return source.namespace;
  return source.kind === "expr" ||
    source.kind === "pattern" ||
    source.kind === "tupleStruct" ||
    source.kind === "returnType"
    ? "value"
    : "type";
}

/** Whether the path may end in associated items, which only types can find. */
export function defersToTypes({ kind }: PathSource): boolean {
  return kind !== "trait" && kind !== "traitItem" && kind !== "capture" && kind !== "module";
}

export function isCall(source: PathSource): boolean {
  return source.kind === "expr" && source.parent?.kind === "call";
}

export function isCtorOf(res: NameRes, shape: "tuple" | "unit"): boolean {
  const def = defOfRes(res);
  return def?.kind === "ctor" && def.parent?.flags.shape === shape;
}

const VALUE_KINDS: readonly string[] = ["ctor", "const", "static", "fn", "assocFn", "assocConst", "constParam"];
const STRUCT_KINDS: readonly string[] = ["struct", "union", "variant", "tyAlias", "assocTy"];

export function isExpected(source: PathSource, res: NameRes): boolean {
  const kind = defOfRes(res)?.kind ?? "";
  switch (source.kind) {
    case "type":
      return isTypeRes(res);
    case "returnType":
      return kind === "assocFn";
    case "module":
      return kind === "mod";
    case "trait":
      return kind === "trait" || (source.allowsAlias && kind === "traitAlias");
    case "expr":
      return res.kind === "local" || res.kind === "selfCtor" || VALUE_KINDS.includes(kind);
    case "pattern":
      return isCtorOf(res, "unit") || res.kind === "selfCtor" || kind === "const" || kind === "assocConst";
    case "tupleStruct":
      return isCtorOf(res, "tuple") || res.kind === "selfCtor";
    case "struct":
      return STRUCT_KINDS.includes(kind) || res.kind === "selfParam" || res.kind === "selfAlias";
    case "traitItem":
      return source.namespace === "type" ? kind === "assocTy" : kind === "assocConst" || kind === "assocFn";
    case "capture":
      if (source.namespace === "value") return kind === "constParam";
      return kind === "typeParam" || res.kind === "selfParam" || res.kind === "selfAlias";
    default:
      return assertNever(source);
  }
}
