/** What there is to say of the argument, and the call, that gave rise to a goal. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import type { CauseCodeOf, ParamEnv } from "../../../solve/index.js";
import { hasError } from "../../../types/inspect.js";
import { FORCE_TRIMMED } from "../../../types/print.js";
import type { Predicate } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { peelBlocks } from "../../syntax.js";

export interface NoteSite {
  readonly ecx: ExplainCtxt;
  readonly diagnostic: Diagnostic;
  readonly body: Def | undefined;
  readonly env: ParamEnv;
}

export function noteArgument(site: NoteSite, _failed: Predicate, code: CauseCodeOf<"functionArg">): void {
  const { ecx, diagnostic } = site;
  const { arg, call } = code;
  if (arg.kind === "block") {
    const tail = peelBlocks(arg);
    const ty = ecx.adjustedTypeOf(tail);
    if (ty !== undefined && !hasError(ty) && !diagnostic.primarySpan?.equals(tail.span)) {
      diagnostic.label(tail.span, `this tail expression is of type \`${ecx.print(ty, FORCE_TRIMMED)}\``);
    }
  }
  if (call.span.isDesugaring("formatLiteral")) {
    if (!diagnostic.primarySpan?.sameText(call.span))
      diagnostic.label(call.span, "required by this formatting parameter");
    return;
  }
  const callee =
    call.kind === "call" ? call.callee.span : call.kind === "methodCall" ? call.segment.ident.span : undefined;
  if (callee !== undefined && !diagnostic.primarySpan?.equals(callee)) {
    diagnostic.label(callee, "required by a bound introduced by this call");
  }
}
