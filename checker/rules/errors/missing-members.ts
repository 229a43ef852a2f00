/** E0046, with a stub for each member that is missing. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import { liberate } from "../../types/binders.js";
import { type GenericParamDef, paramAsArg, selfTyOf } from "../../types/generics.js";
import { SELF_PARAM, UNIT } from "../../types/make.js";
import { printDefPath, printTerm } from "../../types/print.js";
import { substClauses, type Tcx } from "../../types/tcx.js";
import type { Predicate, TraitRef, Ty } from "../../types/terms.js";
import { itemOf } from "../syntax.js";
import { futureOutputOf } from "./member-types.js";

const SAMPLE_VALUES: Partial<Record<Ty["kind"], string>> = { bool: "true", char: "'x'", int: "42", float: "3.14159" };

export function missingMembers(tcx: Tcx, impl: Def, traitRef: TraitRef, missing: readonly Def[]): Diagnostic {
  const names = missing.map(({ name }) => quoted(name)).join(", ");
  const diagnostic = error(impl.span, `not all trait items implemented, missing: ${names}`, "E0046");
  diagnostic.label(impl.span, `missing ${names} in implementation`);
  const { span } = itemOf(impl, "impl");
  const end = (span.snippet?.endsWith("}") ? span.withHi(span.hi - 1) : span).shrinkToHi();
  for (const item of missing) {
    const stub = stubFor(tcx, item, traitRef);
    const text = `${end.indentation}${stub}\n${end.indentation}`;
    if (tcx.isLocal(item)) diagnostic.label(item.span, `\`${item.name}\` from trait`);
    const style = tcx.isLocal(item) ? "toolOnly" : "hidden";
    diagnostic.suggest(end, `implement the missing item: \`${stub}\``, text, "HasPlaceholders", style);
  }
  return diagnostic;
}

function stubFor(tcx: Tcx, item: Def, traitRef: TraitRef): string {
  const args = tcx.genericsOf(item).makeArgs(paramAsArg, [SELF_PARAM, ...traitRef.args.slice(1)]);
  if (item.kind === "assocConst") {
    const ty = tcx.typeOf(item);
    return `const ${item.name}: ${printTerm(tcx, ty)} = ${SAMPLE_VALUES[ty.kind] ?? "value"};`;
  }
  const clauses = substClauses(tcx.ownClausesOf(item), args).map(({ predicate }) => predicate);
  const { params, where } = printGenerics(tcx, item, clauses);
  if (item.kind === "assocTy") return `type ${item.name}${params} = /* Type */${where};`;
  const sig = liberate(tcx.fnSigOf(item, args), item);
  const inputs = sig.inputs.map((ty, index) =>
    index === 0 && item.flags.hasSelf ? printSelf(tcx, ty) : `_: ${printTerm(tcx, ty)}`,
  );
  const output = item.flags.isAsync ? futureOutputOf(tcx, sig.output) : sig.output;
  const keywords = `${sig.isUnsafe ? "unsafe " : ""}${item.flags.isAsync ? "async " : ""}`;
  const arrow = output === UNIT ? "" : ` -> ${printTerm(tcx, output)}`;
  return `${keywords}fn ${item.name}${params}(${inputs.join(", ")})${arrow}${where} { todo!() }`;
}

function printSelf(tcx: Tcx, ty: Ty): string {
  if (ty.kind === "param") return "self";
  if (ty.kind !== "ref" || ty.pointee !== SELF_PARAM) return `self: ${printTerm(tcx, ty)}`;
  const lifetime = printTerm(tcx, ty.region);
  return `&${lifetime === "'_" || lifetime === "" ? "" : `${lifetime} `}${ty.isMutable ? "mut " : ""}self`;
}

/** As rustc does, it keeps the traits' names and their associated types, and drops their other arguments. */
function printGenerics(tcx: Tcx, item: Def, clauses: readonly Predicate[]): { params: string; where: string } {
  const bounds = clauses.flatMap((each) =>
    each.kind === "trait" && each.def.flags.langItem !== "sized" ? [each] : [],
  );
  const where: string[] = [];
  const printParam = (param: GenericParamDef): string => {
    const arg = paramAsArg(param);
    if (param.sort === "const") return `const ${param.name}: ${printTerm(tcx, tcx.constParamTyOf(param))}`;
    const inline = clauses.flatMap((each) =>
      each.kind === "regionOutlives" && each.longer === arg ? [printTerm(tcx, each.region)] : [],
    );
    for (const bound of bounds.filter((each) => selfTyOf(each) === arg)) {
      const equalities = clauses.flatMap((each) =>
        each.kind === "projects" && each.def.parent === bound.def && selfTyOf(each) === arg
          ? [`${each.def.name} = ${printTerm(tcx, each.ty)}`]
          : [],
      );
      const trait = printDefPath(tcx, bound.def);
      if (equalities.length === 0) where.push(`${param.name}: ${trait}`);
      else inline.push(`${trait}<${equalities.join(", ")}>`);
    }
    const isSized = clauses.some(
      (each) => each.kind === "trait" && each.def.flags.langItem === "sized" && selfTyOf(each) === arg,
    );
    if (param.sort === "ty" && !isSized) where.push(`${param.name}: ?Sized`);
    return inline.length === 0 ? param.name : `${param.name}: ${inline.join(" + ")}`;
  };
  const params = tcx
    .genericsOf(item)
    .own.filter(({ isSynthetic }) => !isSynthetic)
    .map(printParam);
  for (const bound of bounds) {
    if (selfTyOf(bound).kind !== "param")
      where.push(`${printTerm(tcx, selfTyOf(bound))}: ${printDefPath(tcx, bound.def)}`);
  }
  return {
    params: params.length === 0 ? "" : `<${params.join(", ")}>`,
    where: where.length === 0 ? "" : ` where ${where.join(", ")}`,
  };
}
