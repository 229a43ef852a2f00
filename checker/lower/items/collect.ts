/** Computing all of an item's signature in rustc's order, which is the order of the errors in it. */

import type { Def } from "../../resolve/def.js";
import { query, type Tcx } from "../../types/tcx.js";
import { inStep } from "../describe.js";
import { discriminantsOf } from "../evaluate/discriminants.js";
import { opaquesOf } from "../impl-trait-sites.js";
import { isFn } from "../syntax-of.js";
import { checkFieldNames } from "./fields.js";
import { fieldsOf, isAdt } from "./outlives.js";
import { checkCapturedNames, checkPreciseCaptures } from "./precise-captures.js";

export function collectItem(tcx: Tcx, def: Def): void {
  for (const param of tcx.genericsOf(def).own) {
    if (param.sort === "const") tcx.constParamTyOf(param);
    if (param.hasDefault) tcx.defaultOf(param);
  }
  if (isAdt(def)) checkFieldNames(tcx, def);
  switch (def.kind) {
    case "fn":
    case "assocFn":
      for (const opaque of opaquesOf(tcx, def)) {
        checkCapturedNames(tcx, opaque);
        tcx.genericsOf(opaque);
      }
      if (def.kind === "assocFn") tcx.fnSigOf(def);
      tcx.ownClausesOf(def);
      tcx.fnSigOf(def);
      break;
    case "opaqueTy":
      checkPreciseCaptures(tcx, def);
      break;
    case "trait":
      tcx.superClausesOf(def);
      tcx.ownClausesOf(def);
      inStep(tcx, "computing normalized predicates of", def, () => tcx.impliedClausesOf(def));
      break;
    case "traitAlias":
      tcx.impliedClausesOf(def);
      tcx.superClausesOf(def);
      tcx.ownClausesOf(def);
      break;
    case "impl":
      tcx.typeOf(def);
      tcx.ownClausesOf(def);
      break;
    case "assocTy":
      tcx.ownClausesOf(def);
      tcx.itemBoundsOf(def);
      if (def.flags.hasValue) tcx.typeOf(def);
      break;
    case "struct":
    case "enum":
    case "union":
      tcx.ownClausesOf(def);
      if (def.kind === "enum") discriminantsOf(tcx, def);
      break;
    case "tyAlias":
    case "const":
    case "assocConst":
    case "static":
      tcx.typeOf(def);
      tcx.ownClausesOf(def);
      break;
    default:
      break;
  }
}

const collectOnceForVariances = query((tcx) => {
  const { items } = tcx.resolutions;
  const membersOf = (kind: Def["kind"]): Def[] => items.flatMap((item) => (item.kind === kind ? item.members : []));
  for (const def of [...items, ...membersOf("trait"), ...membersOf("impl")]) {
    if (isAdt(def)) for (const field of fieldsOf(def)) tcx.typeOf(field);
    else if (isFn(def) && tcx.genericsOf(def).all.length > 0) tcx.fnSigOf(def);
  }
});

/** rustc infers variances for the whole crate at once, and on the way lowers every generic signature. */
export function collectForVariances(tcx: Tcx): void {
  collectOnceForVariances(tcx, undefined);
}
