/** Wording for generic parameters that nothing determines, or that have a type which is not allowed. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { Span } from "../../source/span.js";
import type { GenericParamDef } from "../../types/generics.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

const SORT_NAMES = { ty: "type", region: "lifetime", const: "const" };

function describeParam({ sort }: GenericParamDef): string {
  return `${SORT_NAMES[sort]} parameter`;
}

function spanOf({ def }: GenericParamDef): Span {
  return def?.span ?? Span.DUMMY;
}

export function unconstrainedParam(param: GenericParamDef, siblings: readonly GenericParamDef[]): Diagnostic {
  const [span, kind] = [spanOf(param), describeParam(param)];
  const message = `the ${kind} \`${param.name}\` is not constrained by the impl trait, self type, or predicates`;
  const diagnostic = error(span, message, "E0207").label(span, `unconstrained ${kind}`);
  for (const elided of param.sort === "region" ? siblings.filter(({ name }) => name === "'_") : []) {
    const at = spanOf(elided);
    const [place, text] = at.snippet === "'_" ? [at, param.name] : [at.shrinkToHi(), `${param.name} `];
    diagnostic.suggest(
      place,
      "consider using the named lifetime here instead of an implicit lifetime",
      text,
      "MaybeIncorrect",
      "verbose",
    );
  }
  if (param.sort !== "const") return diagnostic;
  return diagnostic
    .note("expressions using a const parameter must map each value to a distinct output value")
    .note("proving the result of expressions other than the parameter are unique is not supported");
}

function unusedParam(param: GenericParamDef, code: string, help: string, isBounded: boolean): Diagnostic {
  const [span, kind, name] = [spanOf(param), describeParam(param), param.name];
  const diagnostic = error(span, `${kind} \`${name}\` is never used`, code).label(span, `unused ${kind}`).help(help);
  if (param.sort !== "ty" || isBounded) return diagnostic;
  return diagnostic.help(
    `if you intended \`${name}\` to be a const parameter, use \`const ${name}: /* Type */\` instead`,
  );
}

function markerHelp(tcx: Tcx, { name }: GenericParamDef): string {
  const marker = printDefPath(tcx, tcx.langItem("phantom_data"));
  return `consider removing \`${name}\`, referring to it in a field, or using a marker such as \`${marker}\``;
}

export function unusedAdtParam(
  tcx: Tcx,
  param: GenericParamDef,
  uses: readonly Span[],
  isBounded: boolean,
): Diagnostic {
  const diagnostic = unusedParam(param, "E0392", markerHelp(tcx, param), isBounded);
  for (const span of uses)
    diagnostic.label(span, `\`${param.name}\` is named here, but is likely unused in the containing type`);
  return diagnostic;
}

export function unusedAliasParam(param: GenericParamDef, isBounded: boolean): Diagnostic {
  const help = `consider removing \`${param.name}\` or referring to it in the body of the type alias`;
  return unusedParam(param, "E0091", help, isBounded);
}

export function paramUsedRecursively(tcx: Tcx, param: GenericParamDef, uses: readonly Span[]): Diagnostic {
  const kind = describeParam(param);
  return error(uses, `${kind} \`${param.name}\` is only used recursively`)
    .label(spanOf(param), `${kind} must be used non-recursively in the definition`)
    .help(markerHelp(tcx, param))
    .note("all type parameters must be used in a non-recursive way in order to constrain their variance");
}

const CONST_PARAM_GATES = {
  adt_const_params: "more complex and user defined types",
  unsized_const_params: "references to implement the `ConstParamTy` trait",
};
export type ConstParamGate = keyof typeof CONST_PARAM_GATES;

export function forbiddenConstParamTy(tcx: Tcx, span: Span, ty: Ty, gates: readonly ConstParamGate[]): Diagnostic {
  const pointers = ty.kind === "fnPtr" ? "function" : "raw";
  const message =
    ty.kind === "fnPtr" || ty.kind === "ptr"
      ? `using ${pointers} pointers as const generic parameters is forbidden`
      : `\`${printTerm(tcx, ty)}\` is forbidden as the type of a const generic parameter`;
  const diagnostic = error(span, message).note("the only supported types are integers, `bool`, and `char`");
  const top = tcx.resolutions.root.injectUseSpan;
  for (const gate of gates) {
    const attribute = `#![feature(${gate})]`;
    const help = `add \`${attribute}\` to the crate attributes to enable ${CONST_PARAM_GATES[gate]}`;
    diagnostic.suggest(top, help, `${attribute}\n`, "MaybeIncorrect", "verbose");
  }
  return diagnostic;
}
