/** `mem::transmute` needs two types of one size.  */

import { decline } from "../diagnostics/stop.js";
import type { Size } from "../lower/evaluate/layout.js";
import { Sizer } from "../lower/evaluate/layout.js";
import { paramEnvOf, tryNormalizeErasing } from "../solve/index.js";
import type { Expr } from "../syntax/ast.js";
import { tyAt, tysOf } from "../types/generics.js";
import { isLibraryAdt } from "../types/inspect.js";
import { INTS } from "../types/make.js";
import { printTerm } from "../types/print.js";
import type { Tcx } from "../types/tcx.js";
import { transmuteBetweenSizes, transmuteOfFunction } from "./errors/transmute.js";
import type { BodyResults } from "./results.js";

export function checkTransmute(tcx: Tcx, { owner, nodeArgs }: BodyResults, expr: Expr): void {
  const env = paramEnvOf(tcx, owner);
  const sizer = new Sizer(tcx, env);
  const [from, to] = tysOf(nodeArgs.get(expr) ?? []).map((ty) => tryNormalizeErasing(tcx, env, ty, "revealAll") ?? ty);
  if (from === to) return;
  const [source, target] = [sizer.of(from), sizer.of(to)];
  if (source.kind === "unknown" || target.kind === "unknown")
    decline(expr.span, `the size of \`${printTerm(tcx, source.kind === "unknown" ? from : to)}\``);
  if (areEqual(source, target)) return;
  const item = from.kind === "adt" && isLibraryAdt(from, "Option") ? tyAt(from.args, 0) : from;
  tcx.sess.report(
    item.kind === "fnDef" && areEqual(target, sizer.of(INTS.usize))
      ? transmuteOfFunction(tcx, expr.span, item, to)
      : transmuteBetweenSizes(tcx, expr.span, [from, source], [to, target]),
  );
}

function areEqual(a: Size, b: Size): boolean {
  if (a.kind === "fixed") return b.kind === "fixed" && a.bytes === b.bytes;
  return a.kind === "pointer" && b.kind === "pointer" && a.tail === b.tail;
}
