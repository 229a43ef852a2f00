/** Bounds that are written wrongly. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { PathSegment } from "../../syntax/ast.js";
import { printDefPath } from "../../types/print.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Lowerer } from "../lowerer.js";
import { writtenArgs } from "../syntax-of.js";
import { spellFnBound } from "./prohibited-args.js";

/** E0203. */
export function duplicateRelaxedBounds(trait: Def, spans: readonly Span[]): Diagnostic {
  return error(spans, `duplicate relaxed \`${trait.name}\` bounds`, "E0203");
}

export function relaxedNonDefault(span: Span): Diagnostic {
  return error(span, "bound modifier `?` can only be applied to `Sized`");
}

/** E0719. */
export function duplicateConstraint(tcx: Tcx, span: Span, first: Span, item: Def): Diagnostic {
  const trait = printDefPath(tcx, parentOf(item));
  return error(
    span,
    `the value of the associated type \`${item.name}\` in trait \`${trait}\` is already specified`,
    "E0719",
  )
    .label(span, "re-bound here")
    .label(first, `\`${item.name}\` bound here first`);
}

const UNBOXED_CLOSURES_ISSUE = 29625;

/** Without `unboxed_closures`, the `Fn` traits and no others are written with parentheses, and cannot be implemented. */
export function reportFnSugarMisuse(lx: Lowerer, span: Span, trait: Def, segment: PathSegment, isImpl: boolean): void {
  const isFnTrait = trait.flags.internal?.rustc_paren_sugar !== undefined;
  const isSugar = segment.args?.kind === "parenthesized";
  const { tcx } = lx;
  if (!(isFnTrait || isSugar) || tcx.sess.hasFeature("unboxed_closures")) return;
  if (isFnTrait !== isSugar) {
    const message = isSugar
      ? "parenthetical notation is only stable when used with `Fn`-family traits"
      : "the precise format of `Fn`-family traits' type parameters is subject to change";
    const diagnostic = explainGate(tcx.sess, error(span, message, "E0658"), "unboxed_closures", UNBOXED_CLOSURES_ISSUE);
    if (isFnTrait && !isImpl) {
      const sugared = spellFnBound(segment, writtenArgs(tcx, segment, trait), true);
      diagnostic.suggest(span, "use parenthetical notation instead", sugared, "MaybeIncorrect");
    }
    lx.report(diagnostic);
  }
  if (isFnTrait && isImpl) {
    const message = `manual implementations of \`${printDefPath(tcx, trait)}\` are experimental`;
    const help = "add `#![feature(unboxed_closures)]` to the crate attributes to enable";
    lx.report(error(span, message, "E0183").label(span, message).help(help));
  }
}
