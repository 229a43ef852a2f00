/** Picks the error for a goal that nothing proves. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { dynViolations, type Obligation, type SelectionError } from "../../solve/index.js";
import { assertNever, bug } from "../../source/assert.js";
import { hasError } from "../../types/inspect.js";
import { FULL_PATHS } from "../../types/print.js";
import type { ExplainCtxt } from "../context.js";
import { isTraitObject } from "../generics-syntax.js";
import { findWrittenType } from "../syntax.js";
import { dynIncompatibleError } from "./dyn-compatibility.js";
import { noteObligationCause } from "./notes/cause.js";
import { signatureMismatchError } from "./signature.js";
import { extraImplObligationError } from "./stricter-impl.js";
import { unimplementedError } from "./unimplemented.js";

export function reportSelectionError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  root: Obligation,
  failure: SelectionError,
): void {
  const diagnostic = selectionError(ecx, obligation, root, failure);
  if (diagnostic === undefined) ecx.infcx.isTainted = true;
  else ecx.report(diagnostic);
}

function selectionError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  root: Obligation,
  failure: SelectionError,
): Diagnostic | undefined {
  const { span, code } = obligation.cause;
  const predicate = ecx.infcx.resolve(obligation.predicate);
  const withCause = (diagnostic: Diagnostic | undefined): Diagnostic | undefined => {
    if (diagnostic !== undefined) noteObligationCause(ecx, diagnostic, obligation);
    return diagnostic;
  };
  switch (failure.kind) {
    case "unimplemented":
      if (code.kind === "compareImplItem") {
        return extraImplObligationError(ecx, span, code.implItem, code.traitItem, `\`${ecx.print(predicate)}\``);
      }
      if (predicate.kind === "trait") return unimplementedError(ecx, obligation, root, predicate);
      if (predicate.kind === "dynCompatible") return withCause(dynError(ecx, obligation, predicate.def));
      return bug(`a \`${predicate.kind}\` goal cannot be unimplemented`);
    case "signatureMismatch":
      return withCause(signatureMismatchError(ecx, obligation, failure));
    case "dynIncompatible":
      return withCause(dynError(ecx, obligation, failure.trait));
    case "constArgHasWrongType": {
      if (hasError(failure.ty) || hasError(failure.expected)) return undefined;
      const [value, expected, found] = [failure.value, failure.expected, failure.ty].map((term) => ecx.print(term));
      const diagnostic = error(span, `the constant \`${value}\` is not of type \`${expected}\``);
      return withCause(diagnostic.label(span, `expected \`${expected}\`, found \`${found}\``));
    }
    case "opaqueAutoTraitLeakageUnknown":
      return withCause(
        error(
          span,
          `cannot check whether the hidden type of ${failure.opaque.parent?.kind === "tyAlias" ? `\`${ecx.printDef(failure.opaque, FULL_PATHS)}\`` : "opaque type"} satisfies auto traits`,
        )
          .note(
            "fetching the hidden types of an opaque inside of the defining scope is not supported. You can try moving the opaque type and the item that actually registers a hidden type into a new submodule",
          )
          .note("opaque type is declared here", failure.opaque.span),
      );
    case "overflow":
      return undefined;
    default:
      return assertNever(failure);
  }
}

function dynError({ tcx }: ExplainCtxt, { cause }: Obligation, trait: Def): Diagnostic {
  const diagnostic = dynIncompatibleError(tcx, cause.span, trait, dynViolations(tcx, trait));
  const written = cause.body?.kind.startsWith("assoc") ? findWrittenType(cause.body, cause.span) : undefined;
  if (written !== undefined && cause.code.kind === "wellFormed" && isTraitObject(tcx, written)) {
    const message = "you might have meant to use `Self` to refer to the implementing type";
    diagnostic.suggest(written.span, message, "Self", "MachineApplicable", "verbose");
  }
  return diagnostic;
}
