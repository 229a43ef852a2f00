/** A program has a `main` that takes nothing and returns something that ends a process. */

import { ExplainCtxt } from "../explain/context.js";
import type { Def } from "../resolve/def.js";
import { mkCause, ParamEnv, paramEnvOf } from "../solve/index.js";
import { attributesOf, findAttribute, hasAttribute } from "../syntax/attributes.js";
import { mkFnPtr } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { RuleContext } from "./context.js";
import * as errors from "./errors/entry-point.js";
import { newGoals, proveAll } from "./goals.js";
import { findItem } from "./syntax.js";

function needsMain(tcx: Tcx): boolean {
  return tcx.sess.isProgram && !hasAttribute(tcx.resolutions.root.attrs, "no_main");
}

/** A program without `std` has to bring what `std` would: an allocator, a panic handler and a way to unwind. */
function checkRuntime(cx: RuleContext): void {
  const crates = [cx.tcx, ...cx.tcx.upstream];
  const links = (library: string) =>
    crates.some(({ crate }) => crate.dependencies.some(({ name }) => name === library));
  if (!cx.sess.isProgram || links("std")) return;
  const provides = (attribute: string) =>
    crates.some(({ resolutions }) =>
      resolutions.items.some(({ node }) => node && hasAttribute(attributesOf(node), attribute)),
    );
  if (links("alloc") && !provides("global_allocator")) cx.fail(errors.noAllocator());
  if (!provides("panic_handler")) cx.fail(errors.noPanicHandler());
  cx.fail(errors.noUnwinding());
}

/** E0601. */
export function checkEntryPoint(cx: RuleContext): void {
  const { tcx } = cx;
  const { main } = tcx.resolutions;
  checkRuntime(cx);
  if (!needsMain(tcx)) return;
  if (main?.def.kind !== "fn") cx.fail(errors.noMain(tcx));
  else if (main.def.flags.isForeign) cx.fail(errors.foreignMain(main.def));
}

export function checkMainSignature(cx: RuleContext): void {
  const { tcx } = cx;
  const main = tcx.resolutions.main?.def;
  if (!needsMain(tcx) || main?.kind !== "fn" || main.flags.isForeign || !checkQualifiers(cx, main)) return;
  const sig = tcx.fnSigOf(main);
  const returnSpan = (tcx.isLocal(main) ? findItem(main, "fn")?.sig.decl.outputSpan : undefined) ?? main.span;
  if (sig.output.escapes > 0) {
    cx.fail(errors.genericMainReturn(returnSpan));
    return;
  }
  const goals = newGoals(tcx);
  const cause = mkCause(returnSpan, main, { kind: "mainFunctionType" });
  const env = paramEnvOf(tcx, main);
  goals.requireTrait(cause, env, goals.normalize(cause, env, sig.output), tcx.langItem("termination"));
  if (!proveAll(goals)) return;
  const expected = mkFnPtr([], sig.output);
  const whole = mkCause(main.span, main, { kind: "mainFunctionType" });
  const mismatch = goals.eq(whole, ParamEnv.EMPTY, expected, sig);
  if (mismatch !== undefined)
    cx.fail(errors.wrongMainType(new ExplainCtxt(goals.infcx), main, whole, expected, sig, mismatch));
  else if (sig.vars.length > 0 || tcx.genericsOf(main).all.length > 0) cx.fail(errors.genericMain(main));
  else if (tcx.ownClausesOf(main).length > 0) cx.fail(errors.mainWithWhereClause(main));
}

function checkQualifiers(cx: RuleContext, main: Def): boolean {
  const { sess } = cx;
  const errorsBefore = sess.errorCount;
  if (main.flags.isAsync) cx.fail(errors.asyncMain(main));
  const attrs = findItem(main, "fn")?.attrs ?? [];
  const tracksCaller = findAttribute(attrs, "track_caller");
  if (tracksCaller !== undefined) cx.fail(errors.mainTracksCaller(main, tracksCaller.span));
  if (hasAttribute(attrs, "target_feature")) cx.fail(errors.mainWithTargetFeature(main));
  return sess.errorCount === errorsBefore;
}
