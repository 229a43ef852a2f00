/** Wording for code that does nothing, or whose result is thrown away. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { UnusedValue } from "../must-use.js";

function suggestIgnoring(diagnostic: Diagnostic, span: Span, isInBlock: boolean): Diagnostic {
  const edits = [
    { span: span.shrinkToLo(), text: "let _ = " },
    ...(isInBlock ? [{ span: span.shrinkToHi(), text: ";" }] : []),
  ];
  return diagnostic.suggestEdits("use `let _ = ...` to ignore the resulting value", edits, "MaybeIncorrect");
}

export function unusedValue({ span, description, reason, isWhole }: UnusedValue, isInBlock: boolean): Diagnostic {
  const place = span.expansion?.kind === "bang" ? span.sourceCallSite : span;
  const diagnostic = warning(place, `unused ${description} that must be used`);
  if (reason !== undefined) diagnostic.note(reason);
  return isWhole ? suggestIgnoring(diagnostic, place, isInBlock) : diagnostic;
}

export function unusedReturnValue(
  tcx: Tcx,
  span: Span,
  fn: Def,
  reason: string | undefined,
  isInBlock: boolean,
): Diagnostic {
  const what = fn.flags.isAsync ? "output of future returned by" : "return value of";
  return unusedValue({ span, description: `${what} \`${printDefPath(tcx, fn)}\``, reason, isWhole: true }, isInBlock);
}

export function unusedOperation(span: Span, operation: string, isInBlock: boolean): Diagnostic {
  const diagnostic = warning(span, `unused ${operation} that must be used`).label(
    span,
    `the ${operation} produces a value`,
  );
  return suggestIgnoring(diagnostic, span.sourceCallSite, isInBlock);
}

export function pathStatement(span: Span, path: Expr, dropsValue: boolean): Diagnostic {
  if (!dropsValue) return warning(span, "path statement with no effect");
  const diagnostic = warning(span, "path statement drops value");
  return diagnostic.suggest(
    span,
    "use `drop` to clarify the intent",
    `drop(${path.span.snippet});`,
    "MachineApplicable",
  );
}

export function uselessDrop(tcx: Tcx, fn: string, call: ExprOf<"call">, ty: Ty, isStatement: boolean): Diagnostic {
  const what = ty.kind === "ref" ? "a reference instead of an owned value" : "a value that implements `Copy`";
  const { span } = call.args[0];
  const diagnostic = warning(call.span, `calls to \`std::mem::${fn}\` with ${what} does nothing`);
  diagnostic.label(span, `argument has type \`${printTerm(tcx, ty)}\``);
  const help = "use `let _ = ...` to ignore the expression or result";
  if (!isStatement) return diagnostic.note(help);
  const edits = [
    { span: call.span.until(span), text: "let _ = " },
    { span: call.span.withLo(span.hi), text: "" },
  ];
  return diagnostic.suggestEdits(help, edits, "MaybeIncorrect");
}

export function noopMethodCall(tcx: Tcx, call: ExprOf<"methodCall">, trait: Def, selfTy: Ty): Diagnostic {
  const span = call.span.withLo(call.receiver.span.hi);
  const { name } = call.segment.ident;
  const inner = peelRefs(selfTy);
  const ty = printTerm(tcx, inner);
  const diagnostic = warning(span, `call to \`.${name}()\` on a reference in this situation does nothing`)
    .note(
      `the type \`${ty}\` does not implement \`${trait.name}\`, so calling \`${name}\` on \`&${ty}\` copies the reference, which does not do anything and can be removed`,
    )
    .suggest(span, "remove this redundant call", "", "MachineApplicable");
  if (inner.kind !== "adt" || !tcx.isLocal(inner.def) || name !== "clone") return diagnostic;
  const help = `if you meant to clone \`${ty}\`, implement \`Clone\` for it`;
  return diagnostic.suggest(inner.def.span.shrinkToLo(), help, "#[derive(Clone)]\n", "MaybeIncorrect");
}

export function doubleReferenceCall(tcx: Tcx, call: ExprOf<"methodCall">, result: Ty): Diagnostic {
  const { name } = call.segment.ident;
  const instead = name === "clone" ? "cloning" : "dereferencing";
  return warning(
    call.span.withLo(call.receiver.span.hi),
    `using \`.${name}()\` on a double reference, which returns \`${printTerm(tcx, result)}\` instead of ${instead} the inner type`,
  );
}

export function unusedResult(tcx: Tcx, span: Span, ty: Ty): Diagnostic {
  return warning(span, `unused result of type \`${printTerm(tcx, ty)}\``);
}
