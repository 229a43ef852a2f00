/** The `unreachable_code` lint. */
import { warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Node } from "../../syntax/ast.js";
import type { FnCtxt } from "../context.js";

/** Warns once for each stretch of dead code. */
export function warnIfUnreachable(fcx: FnCtxt, node: Node, span: Span, what: string): void {
  const { diverges } = fcx;
  if (diverges === undefined || diverges === "warned") return;
  fcx.diverges = "warned";
  fcx.sess.lints.report("unreachable_code", node, () =>
    warning(span, `unreachable ${what}`)
      .label(span, `unreachable ${what}`)
      .label(diverges.span, diverges.label ?? "any code following this expression is unreachable"),
  );
}
