/** Goals that look as if they should hold: another trait has the same name, or the solver cannot see the type. */

import { MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Crate, Def } from "../../../resolve/def.js";
import { DUMMY_CAUSE, implsForSelfTy, ObligationCtxt } from "../../../solve/index.js";
import { usesBoundVars } from "../../../types/binders.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasInfer } from "../../../types/inspect.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import { printTraitSugared } from "../../../types/print.js";
import type { Tcx } from "../../../types/tcx.js";
import { type Failure, holdsFor } from "../failure.js";

export function noteNamesakes(failure: Failure): void {
  const { ecx, diagnostic, obligation, goal } = failure;
  const { tcx } = ecx;
  const { name } = goal.def;
  const library = tcx.library.traitsNamed(name);
  const written = [tcx, ...tcx.upstream].flatMap(({ resolutions }) => resolutions.items);
  const namesakes = [...written, ...library].filter(
    (def) => def.kind === "trait" && def.name === name && def !== goal.def,
  );
  if (
    noteOtherVersion(
      failure,
      namesakes.filter(({ crate }) => isOtherVersion(tcx, crate, goal.def.crate)),
    )
  )
    return;

  const sorts = goal.args.map(({ sort }) => sort).join();
  const implemented = namesakes.find(
    (def) =>
      tcx
        .identityArgs(def)
        .map(({ sort }) => sort)
        .join() === sorts && holdsFor(ecx, obligation.env, mkTraitPredicate(def, goal.args, goal.vars), selfTyOf(goal)),
  );
  if (implemented === undefined) return;
  diagnostic.note(
    `\`${ecx.print(selfTyOf(goal))}\` implements similarly named trait \`${ecx.printDef(implemented)}\`, but not \`${printTraitSugared(tcx, goal)}\``,
  );
}

/** Two crates are taken for versions of one if they have the same name, or are given it by `extern crate`. */
function isOtherVersion({ resolutions }: Tcx, a: Crate, b: Crate): boolean {
  const [first, second] = [a, b].map((crate) => resolutions.externCrateOf(crate)?.item);
  const isSameAlias =
    first?.kind === "externCrate" && second?.kind === "externCrate" && first.ident.name === second.ident.name;
  return a !== b && (a.name === b.name || isSameAlias);
}

function noteOtherVersion({ ecx: { tcx }, diagnostic, goal }: Failure, others: readonly Def[]): boolean {
  if (others.length === 0) return false;
  const implemented = others.filter((trait) => implsForSelfTy(tcx, trait, selfTyOf(goal)).length > 0);
  const spans = new MultiSpan(goal.def.span).label(goal.def.span, "this is the expected trait");
  for (const { span } of implemented) spans.label(span, "this is the found trait");
  if (implemented.length === 0) for (const { span } of others) spans.label(span, "this is the trait that was imported");
  diagnostic
    .note(`there are multiple different versions of crate \`${goal.def.crate.name}\` in the dependency graph`, spans)
    .help("you can use `cargo tree` to explore your dependency tree");
  return true;
}

/** A projection under a binder is not normalized while it has inference variables. */
export function noteHigherRankedProjection({ ecx: { infcx }, diagnostic, obligation, goal }: Failure): void {
  if (!usesBoundVars(goal) || !hasInfer(goal)) return;
  const { env, cause } = obligation;
  const holdsOnceOpened = infcx.probe(() => {
    const ocx = new ObligationCtxt(infcx);
    ocx.require(DUMMY_CAUSE, env, ocx.normalize(DUMMY_CAUSE, env, infcx.instantiateWithPlaceholders(goal)));
    return ocx.selectWherePossible().length === 0;
  });
  if (!holdsOnceOpened) return;
  const { code, span } = cause;
  const manually = "to specify the types manually, even if it's redundant";
  const spans = new MultiSpan(code.kind === "functionArg" ? code.arg.span : span);
  if (code.kind === "functionArg") {
    spans
      .label(
        code.arg.span,
        "the trait solver is unable to infer the generic types that should be inferred from this argument",
      )
      .label(code.call.span, `add turbofish arguments to this call ${manually}`);
  } else spans.label(span, `try adding turbofish arguments to this expression ${manually}`);
  diagnostic.note("this is a known limitation of the trait solver that will be lifted in the future", spans);
}
