/** How a body answers the questions of type lowering: whatever is left out becomes a variable. */
import type { LowerHost } from "../lower/host.js";
import { selfTyOf } from "../types/generics.js";
import type { FnCtxt } from "./context.js";

export function bodyHost(fcx: FnCtxt): LowerHost {
  const { tcx, owner, infcx } = fcx;
  return {
    tcx,
    owner,
    infcx,
    inferTy: (span, param) => infcx.newTyVar(span, param),
    inferConst: (span, param) => infcx.newConstVar(span, param),
    inferRegion: (span) => infcx.newRegionVar(span),
    boundsOfParam: ({ index }) =>
      fcx.env.clauses
        .filter((clause) => clause.kind === "trait")
        .filter((clause) => {
          const selfTy = selfTyOf(clause);
          return selfTy.kind === "param" && selfTy.index === index;
        }),
    instantiateBound: (span, bound) => infcx.instantiateWithFresh(span, bound),
    probeAdt: (span, ty) => {
      const known = ty.kind === "projection" && ty.escapes === 0 ? fcx.normalize(span, ty) : ty;
      return known.kind === "adt" ? known.def : undefined;
    },
    recordTy: (node, ty, span) => {
      // Well-formedness requires the same, but these can be traced to the part of the path that is at fault.
      if (ty.kind === "projection" && ty.escapes === 0)
        fcx.addRequiredObligations(span, ty.def, ty.args, { expr: node });
      fcx.record(node, ty.escapes === 0 ? fcx.normalize(span, ty) : ty);
    },
    taint: () => {
      fcx.taint();
    },
  };
}
