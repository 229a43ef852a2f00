/** For `x.borrow_mut() = value` and the like, where the call went to a method that shadows the one that was meant. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { moduleOf } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { lastSegment } from "../../syntax/paths.js";
import { walk } from "../../syntax/walk.js";
import { FULL_PATHS, printDefPath } from "../../types/print.js";
import { parentOf } from "../../types/tcx.js";
import type { FnCtxt } from "../context.js";
import { isDeref } from "../syntax.js";
import type { Mismatch } from "./common.js";
import { insertBefore } from "./common.js";

export function noteOtherMethods(fcx: FnCtxt, diagnostic: Diagnostic, { expr, error }: Mismatch): void {
  const assignment = fcx.parentExprOf(expr);
  if (error?.kind !== "sorts" || assignment?.kind !== "assign" || assignment.right !== expr) return;
  const call = isDeref(assignment.left) ? assignment.left.operand : undefined;
  if (call?.kind !== "methodCall" || error.expected.kind === "closure") return;
  const { receiver, segment } = call;
  const [chosen, receiverTy] = [fcx.results.resolvedDefs.get(call), fcx.typeOf(receiver)];
  if (chosen === undefined || receiverTy === undefined) return;
  const others = [...fcx.autoderef(receiver.span, receiverTy)]
    .flatMap((ty) => (ty.kind === "adt" ? fcx.tcx.inherentImplsOf(ty.def) : []))
    .flatMap(({ members }) => members)
    .filter((item) => item !== chosen && item.name === segment.ident.name && item.flags.hasSelf && fcx.canAccess(item));
  const container = parentOf(chosen);
  if (others.length === 0 || container.kind !== "trait") return;

  const [{ name, span }, trait] = [segment.ident, printDefPath(fcx.tcx, container, FULL_PATHS)];
  const place = new MultiSpan(span).label(span, `refers to \`${printDefPath(fcx.tcx, chosen, FULL_PATHS)}\``);
  const imported = importOf(fcx, container);
  if (imported !== undefined) place.label(imported, `\`${trait}\` imported here`);
  diagnostic.note(
    `the \`${name}\` call is resolved to the method in \`${trait}\`, shadowing the method of the same name on the inherent impl for \`${printDefPath(fcx.tcx, parentOf(others[0]), FULL_PATHS)}\``,
    place,
  );
  const borrow = fcx.tcx.fnSigOf(others[0]).inputs[0];
  const prefix = borrow.kind !== "ref" ? "" : borrow.isMutable ? "&mut " : "&";
  const path = printDefPath(fcx.tcx, others[0], FULL_PATHS).replace(/::<[^>]*>/, "::<_>");
  const edits = [
    insertBefore(call, `${path}(${prefix}`),
    call.args.length === 0
      ? { span: call.span.withLo(receiver.span.hi), text: ")" }
      : { span: receiver.span.between(call.args[0].span), text: ", " },
  ];
  diagnostic.suggestEdits(
    "you might have meant to call the other method; you can use the fully-qualified path to call it explicitly",
    edits,
    "MaybeIncorrect",
  );
}

/** The `use` in the body or its module that names the trait. */
function importOf({ tcx, owner }: FnCtxt, trait: Def): Span | undefined {
  let found: Span | undefined;
  const module = moduleOf(owner).node ?? tcx.resolutions.root;
  walk(module, (node) => {
    if (node.node === "useTree" && node.kind === "simple" && lastSegment(node.prefix).ident.name === trait.name)
      found ??= node.span;
    return node === module || node.node !== "item" || node.kind === "use" || node.span.contains(owner.span);
  });
  return found;
}
