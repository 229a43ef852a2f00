/** Whether a segment has as many generic arguments as its definition has parameters. */

import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Tcx } from "../types/tcx.js";
import { type ArgCount, type ArgPosition, CORRECT_COUNT, type PathMode } from "./arguments.js";
import { wrongArgCount } from "./errors/arg-count.js";
import { explicitLateBound, explicitLateBoundLint } from "./errors/generic-args.js";
import { reportProhibitedConstraint } from "./errors/prohibited-args.js";
import { lateBoundVarsOf } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import {
  type ArgHolder,
  hasSyntaxError,
  isFn,
  lifetimeArgCount,
  otherArgCount,
  type WrittenArgs,
  writtenArgs,
} from "./syntax-of.js";

export function mayInferArgs(written: WrittenArgs, mode: PathMode): boolean {
  return mode === "optional" && !written.isMiswritten && otherArgCount(written) === 0;
}

function firstLateBoundSpan(tcx: Tcx, def: Def): Span | undefined {
  if (!isFn(def)) return undefined;
  if (def.crate.isLibrary) return tcx.fnSigOf(def).vars.length > 0 ? def.span : undefined;
  return lateBoundVarsOf(tcx.homeOf(def), def).at(0)?.variable.def?.span;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}

export function checkArgCount(
  lx: Lowerer,
  def: Def,
  segment: ArgHolder,
  position: ArgPosition,
  hasSelf: boolean,
  mode: PathMode,
): ArgCount {
  const { tcx } = lx;
  const { own } = tcx.genericsOf(def);
  if (segment.args === undefined && (mode === "optional" || own.length === Number(hasSelf))) return CORRECT_COUNT;
  const written = writtenArgs(tcx, segment, def);
  const mayInfer = mayInferArgs(written, mode);
  const lifetimes = lifetimeArgCount(written);
  const others = written.args.length + written.elided.length - lifetimes;
  let lifetimeParams = 0;
  for (const param of own) if (param.sort === "region") lifetimeParams++;
  const isOneForEach = lifetimes === lifetimeParams && others === own.length - lifetimeParams - Number(hasSelf);
  if (isOneForEach && position === "type") return CORRECT_COUNT;
  if (position !== "type" && written.constraints.length > 0) reportProhibitedConstraint(lx, written.constraints[0]);

  const lateSpan = lifetimes > 0 ? firstLateBoundSpan(tcx, def) : undefined;
  if (lateSpan !== undefined) {
    const { span } = written.args[0];
    if (position === "value" && lifetimes !== lifetimeParams) lx.report(explicitLateBound(span, lateSpan));
    else tcx.sess.lints.report("late_bound_lifetime_arguments", segment, () => explicitLateBoundLint(span, lateSpan));
  }

  const surplus: number[] = [];
  let isCorrect = true;
  const site = { def, segment, written, position };
  const infersLifetimes = lifetimes === 0 && (position !== "type" || mayInfer);
  if (lifetimes !== lifetimeParams && !infersLifetimes && lateSpan === undefined) {
    isCorrect = false;
    surplus.push(...range(lifetimeParams, lifetimes));
    const counts = { min: lifetimeParams, max: lifetimeParams, provided: lifetimes };
    lx.report(wrongArgCount(lx, { ...site, ...counts, kind: "lifetime", paramOffset: Number(hasSelf) }));
  }

  const paramOffset = lifetimeParams + Number(hasSelf);
  const named = own.slice(paramOffset).filter(({ isSynthetic }) => !isSynthetic);
  const max = named.length;
  const min = mayInfer ? 0 : named.filter(({ hasDefault }) => !hasDefault).length;
  if (others < min || others > max) {
    isCorrect = false;
    surplus.push(...range(lifetimes + max, lifetimes + others));
    // `impl Trait<T = u8>` for `impl Trait<u8>` is reported as a constraint that is not allowed.
    const names = own.slice(Number(hasSelf)).map(({ name }) => name);
    const namesEveryParam = names.join() === written.constraints.map(({ ident }) => ident.name).join();
    if (!hasSyntaxError(written) && (others > max || !namesEveryParam || lx.host.owner.kind !== "impl")) {
      lx.report(wrongArgCount(lx, { ...site, kind: "generic", min, max, provided: others, paramOffset }));
    }
  }
  return { hasExplicitLateBound: lateSpan !== undefined, isCorrect, surplus };
}
