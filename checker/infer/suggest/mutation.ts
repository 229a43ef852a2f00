/** Explains a chain that goes on from a method that returns nothing because it changes its receiver. */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Expr } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

export function noteInternalMutation(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: Expr,
  expected: Ty | undefined,
  found: Ty,
): void {
  if (found !== UNIT || expr.kind !== "methodCall") return;
  const { receiver, segment } = expr;
  const method = fcx.results.resolvedDefs.get(expr);
  const self = method && fcx.tcx.fnSigOf(method).inputs[0];
  const adjusted = fcx.results.adjustedTypeOf(receiver);
  const receiverTy = adjusted && fcx.resolveVars(adjusted);
  const isWanted = expected !== undefined && receiverTy !== undefined && peelRefs(expected) === peelRefs(receiverTy);
  if (!isWanted && !(self?.kind === "ref" && self.isMutable)) return;
  const { name, span } = segment.ident;
  const subject =
    receiver.kind === "path" && receiver.path.segments.length === 1
      ? `\`${receiver.path.segments[0].ident.name}\``
      : "its receiver";
  const place = new MultiSpan(span).label(span, `this call modifies ${subject} in-place`);
  const note = `method \`${name}\` modifies its receiver in-place`;
  if (isWanted) {
    diagnostic.note(
      note,
      place.label(receiver.span, "you probably want to use this value after calling the method..."),
    );
    diagnostic.note(`...instead of the \`()\` output of method \`${name}\``);
  } else if (receiver.kind === "methodCall")
    diagnostic.note(`${note}, it is not meant to be used in method chains.`, place);
  else diagnostic.note(note, place);
}
