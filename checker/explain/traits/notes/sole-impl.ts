/** Sets the one impl that comes close to a failed goal beside it, to show where the two differ. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import type { TypeMismatch } from "../../../solve/index.js";
import { DUMMY_CAUSE, ObligationCtxt, unlessOverflow } from "../../../solve/index.js";
import { Span } from "../../../source/span.js";
import { foldBottomUp } from "../../../types/fold.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasError, isIntegral, isTyVar } from "../../../types/inspect.js";
import { Has } from "../../../types/intern.js";
import { printDefPathWithArgs, printTraitSugared } from "../../../types/print.js";
import type { FnPtrTy, TermOf, TraitPredicate } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { diffTypes, sameTypeModuloInfer } from "../../mismatch/index.js";
import type { Failure } from "../failure.js";

/** False if the impl is no closer than any other would be. */
export function noteSoleImpl({ ecx, diagnostic, obligation }: Failure, goal: TraitPredicate, impl: Def): boolean {
  const { infcx, tcx } = ecx;
  const { env } = obligation;
  return infcx.probe(() => {
    const ocx = new ObligationCtxt(infcx);
    const isStillPossible = (): boolean => unlessOverflow(infcx, () => ocx.selectWherePossible().length) === 0;
    const wanted = infcx.instantiateWithPlaceholders(goal);
    const args = infcx.freshArgs(Span.DUMMY, impl);
    const declared = tcx.implTraitRefOf(impl, args);
    if (declared === undefined) return false;
    const header = ocx.normalize(DUMMY_CAUSE, env, declared);
    for (const { predicate } of tcx.clausesOf(impl, args)) ocx.require(DUMMY_CAUSE, env, predicate);
    if (!isStillPossible()) return false;
    const mismatches: TypeMismatch[] = [];
    for (const [index, arg] of wanted.args.entries()) {
      const mismatch = ocx.eq(DUMMY_CAUSE, env, header.args[index], arg);
      if (mismatch !== undefined) mismatches.push(mismatch);
      if (!isStillPossible()) return false;
    }
    const found = infcx.resolve(header);
    if (mismatches.length === header.args.length || hasError(found)) return false;

    const [first] = diagnostic.children;
    if (first?.level === "help" && /^the trait.*is not implemented for/s.test(first.message))
      diagnostic.children.shift();
    // The goal is shown as it was asked, without what matching the impl told of its unknown types.
    const asked = foldBottomUp(wanted, Has.infer, (each) => {
      if (each.kind !== "infer") return each;
      if (isTyVar(each)) return infcx.newTyVar(Span.DUMMY);
      return isIntegral(each) ? infcx.newIntVar() : infcx.newFloatVar();
    });
    diagnostic.help(contrast(ecx, asked, found), impl.span);
    const [only] = mismatches;
    if (mismatches.length === 1 && only.kind === "sorts") {
      const [expected, actual] = [only.expected, only.found].map((ty) => infcx.resolve(ty));
      diagnostic.help(
        `for that trait implementation, expected \`${ecx.print(expected)}\`, found \`${ecx.print(actual)}\``,
      );
      if (expected.kind === "fnPtr" && actual.kind === "fnDef") suggestFnPointer(ecx, diagnostic, expected, actual);
    }
    return true;
  });
}

function suggestFnPointer(ecx: ExplainCtxt, diagnostic: Diagnostic, expected: FnPtrTy, found: TermOf<"fnDef">): void {
  const sig = ecx.tcx.fnSigOf(found.def, found.args);
  if (sameTypeModuloInfer(ecx, sig, expected)) {
    diagnostic.note("fn items are distinct from fn pointers");
    return;
  }
  const item = printDefPathWithArgs(ecx.tcx, found.def, found.args);
  diagnostic.help(`consider casting the fn item to a fn pointer: \`${item} as ${ecx.print(sig)}\``);
}

/** What was asked beside what is implemented, with `_` for what they share. */
function contrast(ecx: ExplainCtxt, wanted: TraitPredicate, found: TraitPredicate): string {
  const args = wanted.args.slice(1).map((arg, index) => {
    const other = found.args[index + 1];
    return arg.sort === "ty" && other.sort === "ty" ? diffTypes(ecx, arg, other) : [ecx.print(arg), ecx.print(other)];
  });
  const [wantedTrait, foundTrait] = [0, 1].map(
    (side) => wanted.def.name + (args.length === 0 ? "" : `<${args.map((pair) => pair[side]).join(", ")}>`),
  );
  const [wantedTy, foundTy] = diffTypes(ecx, selfTyOf(wanted), selfTyOf(found));
  const trait =
    wantedTrait === foundTrait ? printTraitSugared(ecx.tcx, { def: found.def, args: found.args }) : wantedTrait;
  const lacking = `the trait \`${trait}\` is not implemented for \`${wantedTy === foundTy ? ecx.print(selfTyOf(wanted)) : wantedTy}\``;
  if (wantedTy === foundTy) return `${lacking}\nbut trait \`${foundTrait}\` is implemented for it`;
  return `${lacking}\nbut ${wantedTrait === foundTrait ? "it" : `trait \`${foundTrait}\``} is implemented for \`${foundTy}\``;
}
