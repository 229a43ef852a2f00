/** Whether a type needs dropping, asked in rustc's steps so that a cycle among them is told as rustc tells it. */

import { guardedQuery, inQuery } from "../../lower/cycles.js";
import { pathInQuery } from "../../lower/describe.js";
import type { Def } from "../../resolve/def.js";
import { isCopy } from "../../solve/evaluate.js";
import type { ParamEnv } from "../../solve/obligation.js";
import { paramEnvOf } from "../../solve/param-env.js";
import { Span } from "../../source/span.js";
import { subst } from "../../types/fold.js";
import { isLibraryAdt } from "../../types/inspect.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { fieldTys } from "../layout.js";

export function askWhetherDropped(tcx: Tcx, env: ParamEnv, written: Ty): void {
  const parts = componentsOf(written);
  const ty = parts.length === 1 ? parts[0] : written;
  const describe = () => `computing whether \`${printTerm(tcx, ty, { paths: "defining" })}\` needs drop`;
  inQuery(tcx, describe, Span.DUMMY, () => droppedWithin(tcx, env, ty));
}

function componentsOf(ty: Ty): Ty[] {
  if (ty.kind === "tuple") return ty.elements.flatMap(componentsOf);
  if (ty.kind === "array" || ty.kind === "slice") return componentsOf(ty.element);
  return ty.kind === "adt" || ty.kind === "param" ? [ty] : [];
}

/** The parameters on which it depends. Absent once a destructor settles the question. */
function droppedWithin(tcx: Tcx, env: ParamEnv, root: Ty): readonly Ty[] | undefined {
  const params: Ty[] = [];
  const seen = new Set(componentsOf(root));
  for (const ty of seen) {
    if (isCopy(tcx, env, ty) || seen.size > tcx.sess.recursionLimit) continue;
    if (ty.kind !== "adt") params.push(ty);
    else if (tcx.implsWithHead(tcx.langItem("drop"), ty.def).length > 0) return undefined;
    if (ty.kind !== "adt" || ty.def.kind === "union" || isLibraryAdt(ty, "manually_drop")) continue;
    for (const field of fieldTys(tcx, ty)) {
      const parts =
        field.kind === "adt" ? droppedByAdt(tcx, field.def)?.map((part) => subst(part, field.args)) : [field];
      if (parts === undefined) return undefined;
      for (const part of parts.flatMap(componentsOf)) seen.add(part);
    }
  }
  return params;
}

const droppedByAdt: (tcx: Tcx, adt: Def) => readonly Ty[] | undefined = guardedQuery<Def, readonly Ty[] | undefined>(
  { describe: (tcx, adt) => `computing when \`${pathInQuery(tcx, adt)}\` needs drop`, spanOf: (adt) => adt.span },
  (tcx, adt) => droppedWithin(tcx, paramEnvOf(tcx, adt), tcx.typeOf(adt)),
);
