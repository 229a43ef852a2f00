/** `#[rustc_dump_vtable]`: reports, as an error, the vtable of an impl or of a `dyn` type. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/def.js";
import { isDynCompatible, ParamEnv, tryNormalizeErasing, vtableEntries } from "../solve/index.js";
import type { Span } from "../source/span.js";
import { attributesOf, findAttribute } from "../syntax/attributes.js";
import { principalOf } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { dynBoundFor } from "../types/predicates.js";
import type { Tcx } from "../types/tcx.js";
import type { RuleContext } from "./context.js";
import { cannotDump, vtableDump } from "./errors/vtable-dump.js";

export function dumpVtables(cx: RuleContext): void {
  if (!cx.sess.hasFeature("rustc_attrs")) return;
  for (const item of cx.tcx.resolutions.items) {
    const attr = item.node && findAttribute(attributesOf(item.node), "rustc_dump_vtable");
    if (attr !== undefined) cx.fail(dump(cx.tcx, item, attr.span));
  }
}

function dump(tcx: Tcx, item: Def, attr: Span): Diagnostic {
  const written =
    item.kind === "tyAlias" ? tcx.typeOf(item) : item.kind === "impl" ? tcx.implTraitRefOf(item) : undefined;
  if (written === undefined) return cannotDump(attr, "misplaced");
  const isImpl = item.kind === "impl";
  if (written.flags & Has.param) return cannotDump(attr, isImpl ? "genericImpl" : "genericAlias");
  const subject = tryNormalizeErasing(tcx, ParamEnv.EMPTY, written, "revealAll");
  if (subject === undefined) return cannotDump(attr, isImpl ? "unnormalizedImpl" : "unnormalizedAlias");
  if (subject.kind === "trait" && !isDynCompatible(tcx, subject.def)) return cannotDump(attr, "notDynCompatible");
  if (subject.kind === "trait") return vtableDump(tcx, item, vtableEntries(tcx, subject));
  if (subject.kind !== "dyn") return cannotDump(attr, "notDyn");
  const principal = principalOf(subject);
  const header = [{ kind: "dropInPlace" }, { kind: "size" }, { kind: "align" }] as const;
  return vtableDump(tcx, item, principal === undefined ? header : vtableEntries(tcx, dynBoundFor(principal, subject)));
}
