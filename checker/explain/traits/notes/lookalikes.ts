/** Goals that look as if they should hold: another trait has the same name, or the solver cannot see the type. */
import { MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import { findSubterm } from "../../../types/fold.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasInfer } from "../../../types/inspect.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import { printTraitSugared } from "../../../types/print.js";
import { type Failure, holdsFor, mayHoldQuietly } from "../failure.js";

export function noteNamesakes({ ecx, diagnostic, obligation, goal }: Failure): void {
  const { tcx } = ecx;
  const selfTy = selfTyOf(goal);
  const written = [tcx, ...tcx.upstream].flatMap(({ resolutions }) => resolutions.items);
  const isNamesake = (def: Def): boolean => def.kind === "trait" && def.name === goal.def.name && def !== goal.def;
  const library = goal.def.crate.isLibrary ? [] : tcx.library.traits();
  const namesakes = [...written, ...library].filter(
    (def) =>
      isNamesake(def) &&
      tcx
        .genericsOf(def)
        .all.map(({ sort }) => sort)
        .join() === goal.args.map(({ sort }) => sort).join() &&
      holdsFor(ecx, obligation.env, mkTraitPredicate(def, goal.args, goal.vars), selfTy),
  );
  const otherVersion = namesakes.find(({ crate }) => crate !== goal.def.crate && crate.name === goal.def.crate.name);
  if (otherVersion !== undefined) {
    const spans = new MultiSpan(goal.def.span)
      .label(goal.def.span, "this is the expected trait")
      .label(otherVersion.span, "this is the found trait");
    diagnostic
      .note(
        `there are multiple different versions of crate \`${otherVersion.crate.name}\` in the dependency graph`,
        spans,
      )
      .help("you can use `cargo tree` to explore your dependency tree");
    return;
  }
  const [namesake] = namesakes;
  if (namesake === undefined) return;
  diagnostic.note(
    `\`${ecx.print(selfTy)}\` implements similarly named trait \`${ecx.printDef(namesake)}\`, but not \`${printTraitSugared(tcx, goal)}\``,
  );
}

/** A projection under a binder is not normalized while it has inference variables. */
export function noteHigherRankedProjection({ ecx, diagnostic, obligation, goal }: Failure): void {
  const stuck = findSubterm(goal, (term) => term.kind === "projection" && term.escapes > 0 && hasInfer(term));
  if (
    stuck === undefined ||
    !mayHoldQuietly(ecx, obligation.env, ecx.infcx.instantiateWithFresh(obligation.cause.span, goal))
  )
    return;
  const message = "this is a known limitation of the trait solver that will be lifted in the future";
  const { code, span } = obligation.cause;
  if (code.kind !== "functionArg") {
    diagnostic.note(message);
    return;
  }
  const spans = new MultiSpan(span)
    .label(
      code.arg.span,
      "the trait solver is unable to infer the generic types that should be inferred from this argument",
    )
    .label(
      code.call.span,
      "add turbofish arguments to this call to specify the types manually, even if it's redundant",
    );
  diagnostic.note(message, spans);
}
