/** `non_fmt_panics`: before edition 2021, a lone argument of `panic!` is the payload and no format string. */
import { InferCtxt, implementsTrait, paramEnvOf } from "../solve/index.js";
import { mayApply } from "../solve/select/evaluation.js";
import type { Node } from "../syntax/ast.js";
import { eraseRegions } from "../types/fold.js";
import { isLibraryAdt } from "../types/inspect.js";
import { ERROR_TY } from "../types/make.js";
import type { LateContext } from "./context.js";
import { calleeOf } from "./effects.js";
import * as errors from "./errors/panics.js";

const PAYLOAD_TAKERS = ["begin_panic", "panic_str_2015", "unreachable_display"];

export function lintPanicPayload(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  if (node.node !== "expr" || node.kind !== "call" || !node.span.expansion?.isLibrary || body === undefined) return;
  if (!PAYLOAD_TAKERS.includes(calleeOf(tcx, body, node)?.name ?? "")) return;
  const [passed] = node.args;
  const arg = passed.kind === "borrow" && passed.span.expansion?.isLibrary ? passed.operand : passed;
  let call = node.span.expansion;
  while (call.callSite.expansion?.isLibrary) call = call.callSite.expansion;
  const site = arg.span.ancestorInside(call.callSite);
  // What the macro wrote itself, such as the text of a failed assertion, is not the user's to change.
  if (site === undefined || site.sameText(call.callSite)) return;
  if (arg.kind === "literal" && arg.literal.kind === "str") {
    if (/[{}]/.test(arg.literal.value)) cx.report("non_fmt_panics", () => errors.bracesInMessage(site));
    return;
  }
  const ty = eraseRegions(body.nodeTypes.get(arg) ?? ERROR_TY);
  const env = paramEnvOf(tcx, body.owner);
  const trait = ["Display", "Debug"].find((name) =>
    mayApply(implementsTrait(new InferCtxt(tcx), env, tcx.diagnosticItem(name), [ty])),
  );
  const isText = isLibraryAdt(ty, "String") || (ty.kind === "ref" && ty.pointee.kind === "str");
  cx.report("non_fmt_panics", () => errors.payloadIsNoLiteral(tcx, call, site, { ty, trait, isText }));
}
