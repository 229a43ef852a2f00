/** Generic arguments of the wrong sort, or that cannot be given at all. */

import { type Diagnostic, error, MultiSpan, warning } from "../../diagnostics/diagnostic.js";
import { ExplainCtxt } from "../../explain/context.js";
import { reportMismatch } from "../../explain/mismatch/index.js";
import { wrap } from "../../explain/syntax.js";
import { InferCtxt, mkCause } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { GenericArg } from "../../syntax/ast.js";
import type { GenericParamDef } from "../../types/generics.js";
import { INTS } from "../../types/make.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { Lowerer } from "../lowerer.js";
import { resOfTy, sortOfArg, valueNamedBy, type WrittenArgs } from "../syntax-of.js";

const SORT_NAMES = { region: "lifetime", ty: "type", const: "constant", infer: "placeholder" };

/** E0747. `among` is given where the arguments may be out of order. */
export function wrongArgSort(
  { tcx }: Lowerer,
  arg: GenericArg,
  param: GenericParamDef,
  among: { readonly written: WrittenArgs; readonly params: readonly GenericParamDef[] } | undefined,
): Diagnostic {
  const [found, expected] = [SORT_NAMES[sortOfArg(tcx, arg)], SORT_NAMES[param.sort]];
  const diagnostic = error(arg.span, `${found} provided when a ${expected} was expected`, "E0747");
  const value = valueNamedBy(tcx, arg);
  if (value?.kind === "fn") {
    diagnostic
      .help(`\`${value.name}\` is a function item, not a type`)
      .help("function item types cannot be named directly");
  }
  if (param.sort === "const") suggestConstArg(tcx, diagnostic, arg, param);
  const rest = among?.written.args.slice(among.written.args.indexOf(arg)) ?? [];
  const isUnordered = rest.some(
    (each, index) => each.node === "lifetime" && index > 0 && rest[index - 1].node !== "lifetime",
  );
  if (among !== undefined && isUnordered && arg.node === "lifetime") {
    const params = among.params.filter(({ name }) => name !== "Self");
    const groups = params[0].sort === "region" ? "lifetimes, then type and consts" : "type and consts";
    diagnostic
      .note(`lifetime arguments must be provided before ${expected} arguments`)
      .help(`reorder the arguments: ${groups}: \`<${params.map(({ name }) => name).join(", ")}>\``);
  }
  return diagnostic;
}

function suggestConstArg(tcx: Tcx, diagnostic: Diagnostic, arg: GenericArg, param: GenericParamDef): void {
  if (arg.node !== "ty") return;
  if (arg.kind === "array" && tcx.constParamTyOf(param) === INTS.usize) {
    const message = "array type provided where a `usize` was expected, try";
    diagnostic.suggest(arg.span, message, `{ ${arg.length.span.snippet} }`, "MaybeIncorrect");
  }
  if (arg.kind !== "path") return;
  const res = resOfTy(tcx, arg);
  if (res?.kind === "def" && res.def.kind === "typeParam") {
    if (!tcx.isLocal(param.owner)) return;
    const declaration = `const ${param.name}: ${printTerm(tcx, tcx.constParamTyOf(param))}`;
    const message = "consider changing this type parameter to a const parameter";
    diagnostic.suggest(res.def.span, message, declaration, "MaybeIncorrect", "verbose");
    return;
  }
  if (tcx.resolutions.resOf(arg.path).res.kind === "error")
    diagnostic.message = "unresolved item provided when a constant was expected";
  const message = "if this generic argument was intended as a const parameter, surround it with braces";
  diagnostic.suggestEdits(message, wrap(arg.span, "{ ", " }"), "MaybeIncorrect");
}

const LATE_BOUND = "cannot specify lifetime arguments explicitly if late bound lifetime parameters are present";
const INTRODUCED = "the late bound lifetime parameter is introduced here";

/** E0794. */
export function explicitLateBound(span: Span, late: Span): Diagnostic {
  return error(span, LATE_BOUND, "E0794").note(INTRODUCED, late);
}

export function explicitLateBoundLint(span: Span, late: Span): Diagnostic {
  return warning(new MultiSpan(span).label(late, INTRODUCED), LATE_BOUND);
}

export function dependsOnGenerics(span: Span): Diagnostic {
  return error(span, "constant expression depends on a generic parameter").note(
    "this may fail depending on what value the parameter takes",
  );
}

export function happensNotToDepend(span: Span): Diagnostic {
  return warning(span, "cannot use constants which depend on generic parameters in types");
}

export function namedConstMismatch(tcx: Tcx, span: Span, expected: Ty, found: Ty): Diagnostic {
  const values = { expected, found };
  return reportMismatch(new ExplainCtxt(new InferCtxt(tcx)), mkCause(span, undefined), values, {
    kind: "sorts",
    ...values,
  });
}

/** `Vec<A, B>` for `Vec<(A, B)>`. `span` is that of the argument for the allocator. */
export function withTupleHint(diagnostic: Diagnostic, { owner }: GenericParamDef, span: Span): Diagnostic {
  if (owner.flags.diagnosticItem !== "Vec") return diagnostic;
  const earlier = span.shrinkToLo().withLo(span.file.text.lastIndexOf("<", span.lo - 1) + 1);
  const all = earlier.to(span);
  return diagnostic.suggest(all, "consider wrapping the inner types in tuple", `(${all.snippet})`, "MaybeIncorrect");
}
