/** The `unused_qualifications` lint: a path whose later segment is in scope by itself. */
import type { Node, Path } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import { unnecessaryQualification } from "../errors/lints.js";
import { sameRes } from "../graph.js";
import type { LateContext } from "./context.js";
import { lookupLexical } from "./lexical.js";

export function checkQualifications(late: LateContext, node: Node, path: Path, namespace: "type" | "value"): void {
  const { cx, scope } = late;
  const { segments, span } = path;
  if (span.fromExpansion || !cx.sess.lints.isEnabled("unused_qualifications", late.owner.node)) return;
  if (segments[0].ident.name === PATH_ROOT || segments.some(({ ident }) => ident.span.fromExpansion)) return;
  const withArgs = segments.findIndex(({ args }) => args !== undefined);
  for (let at = withArgs === -1 ? segments.length - 1 : withArgs; at > 0; at--) {
    const { ident } = segments[at];
    const meant = late.tables.names.get(segments[at]);
    const found = meant && lookupLexical(late, ident, at === segments.length - 1 ? namespace : "type", { scope });
    if (meant === undefined || found === undefined || "kind" in found || !sameRes(found.res, meant)) continue;
    // An import that nothing else uses is reported instead.
    cx.deferredReports.push(() => {
      if (found.via !== undefined && found.via.import.used === undefined) return;
      const removal = segments[0].ident.span.until(ident.span);
      cx.sess.lints.buffer("unused_qualifications", node, () => unnecessaryQualification(span, removal));
    });
    return;
  }
}
