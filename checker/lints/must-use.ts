/** Why a value of a type should not be thrown away: it, or something that it wraps, is `#[must_use]`. */
import { plural } from "../diagnostics/wording.js";
import type { Def } from "../resolve/def.js";
import { itemBounds } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Expr } from "../syntax/ast.js";
import { attributesOf, findAttribute, stringValue } from "../syntax/attributes.js";
import { selfTyOf, tyAt } from "../types/generics.js";
import { boxedTy, isLibraryAdt } from "../types/inspect.js";
import { printDefPath } from "../types/print.js";
import type { Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";

export interface UnusedValue {
  readonly span: Span;
  /** As it reads after "unused". */
  readonly description: string;
  readonly reason: string | undefined;
  /** Whether it is the whole value, so that `let _ =` is the plain fix. */
  readonly isWhole: boolean;
}

/** The words that go around the name of what is unused, as wrappers add them. */
interface Wrapping {
  readonly before: string;
  readonly after: string;
  readonly count: number;
}

const UNWRAPPED: Wrapping = { before: "", after: "", count: 1 };

export function mustUseAttribute({ flags, node }: Def): { readonly reason: string | undefined } | undefined {
  if (node === undefined) return flags.internal?.must_use && { reason: flags.internal.must_use.at(0) };
  const attr = findAttribute(attributesOf(node), "must_use");
  return attr && { reason: stringValue(attr) };
}

export function unusedValuesIn(tcx: Tcx, ty: Ty, expr: Expr, wrapping = UNWRAPPED): UnusedValue[] {
  const { before, after, count } = wrapping;
  const found = (name: string, reason: string | undefined, isWhole = false) => [
    { span: expr.span, description: name, reason, isWhole },
  ];
  const ofDef = (def: Def, lead: string, tail: string) => {
    const attribute = mustUseAttribute(def);
    const isWhole = wrapping === UNWRAPPED && ty.kind === "adt";
    return attribute
      ? found(`${before}${lead}\`${printDefPath(tcx, def)}\`${tail}${after}`, attribute.reason, isWhole)
      : [];
  };
  const within = (inner: Ty, lead: string, innerCount = count) =>
    unusedValuesIn(tcx, inner, expr, { before: before + lead, after, count: innerCount });
  switch (ty.kind) {
    case "adt":
      if (isLibraryAdt(ty, "pin")) return within(tyAt(ty.args, 0), "pinned ");
      return boxedTy(ty) ? within(tyAt(ty.args, 0), "boxed ") : ofDef(ty.def, "", "");
    case "opaque":
    case "projection":
      return itemBounds(tcx, ty)
        .flatMap((bound) =>
          bound.kind === "trait" && selfTyOf(bound) === ty
            ? ofDef(bound.def, `implementer${plural(count)} of `, "")
            : [],
        )
        .slice(0, 1);
    case "dyn":
      return ty.bounds.flatMap(({ kind, def }) =>
        kind === "dynTrait" ? ofDef(def, "", ` trait object${plural(count)}`) : [],
      );
    case "tuple":
      return ty.elements.flatMap((element, index) => {
        const part = expr.kind === "tuple" ? expr.elements[index] : expr;
        return unusedValuesIn(tcx, element, part, { before, after: ` in tuple element ${index}`, count });
      });
    case "array": {
      const length = ty.length.kind === "value" ? Number(ty.length.value) : 0;
      return length === 0 ? [] : within(ty.element, `array${plural(count)} of `, count + length);
    }
    case "closure":
      return found(`${before}closure${plural(count)}${after}`, "closures are lazy and do nothing unless called");
    case "coroutine":
      return ofDef(tcx.langItem("future_trait"), `implementer${plural(count)} of `, "");
    default:
      return [];
  }
}
