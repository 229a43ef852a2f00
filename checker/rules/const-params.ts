/** A const parameter is an integer, a `bool` or a `char`. */
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { normalizeErasing, paramEnvOf } from "../solve/index.js";
import { hasError } from "../types/inspect.js";
import type { Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import { type ConstParamGate, forbiddenConstParamTy } from "./errors/params.js";

export function checkConstParams(cx: RuleContext, owner: Def): void {
  const { tcx } = cx;
  for (const param of tcx.genericsOf(owner).own) {
    const node = param.def?.node;
    if (node?.node !== "genericParam" || node.kind !== "const") continue;
    const written = tcx.constParamTyOf(param);
    const ty = written.kind === "projection" ? normalizeErasing(tcx, paramEnvOf(tcx, owner), written) : written;
    if (!isSimple(ty) && !hasError(ty)) cx.fail(forbiddenConstParamTy(tcx, node.ty.span, ty, gatesThatAllow(tcx, ty)));
  }
}

function isSimple({ kind }: Ty): boolean {
  return kind === "int" || kind === "bool" || kind === "char";
}

function gatesThatAllow(tcx: Tcx, ty: Ty): ConstParamGate[] {
  switch (ty.kind) {
    case "ref":
      return ty.isMutable ? [] : ["adt_const_params", "unsized_const_params"];
    case "str":
    case "slice":
      return ["adt_const_params", "unsized_const_params"];
    case "array":
    case "tuple":
      return ["adt_const_params"];
    case "adt": {
      const isPlain = fieldsOf(ty.def).every((field) => isSimple(tcx.typeOf(field, ty.args)));
      return ty.def.kind !== "union" && (isPlain || tcx.isLocal(ty.def)) ? ["adt_const_params"] : [];
    }
    default:
      return [];
  }
}
