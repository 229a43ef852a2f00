/** How a cycle error names the queries about one definition. */
import type { Def } from "../resolve/def.js";
import { printDefPath } from "../types/print.js";
import type { Tcx } from "../types/tcx.js";
import { inQuery, type QueryInfo } from "./cycles.js";

/** An impl goes by its place, as its header may be the very thing that cannot be computed. */
export function pathInQuery(tcx: Tcx, def: Def): string {
  const names: string[] = [];
  for (let at: Def | undefined = def; at?.parent !== undefined; at = at.parent) {
    if (at.kind === "impl") {
      const { file, lo, hi } = at.span;
      const [from, to] = [lo, hi]
        .map((offset) => file.positionAt(offset))
        .map(({ line, column }) => `${line}:${column + 1}`);
      const outer = at.parent.parent === undefined ? [] : [pathInQuery(tcx, at.parent)];
      return [...outer, `<impl at ${file.name}:${from}: ${to}>`, ...names].join("::");
    }
    names.unshift(
      at.name || `{${at.kind === "opaqueTy" ? "opaque" : at.kind === "closure" ? "closure" : "constant"}#0}`,
    );
  }
  return printDefPath(tcx, def, { paths: "defining" });
}

/** `doing` is the query's description, up to the name. */
export function aboutDef<Value>(doing: string): QueryInfo<Def, Value> {
  return { describe: (tcx, def) => `${doing} \`${pathInQuery(tcx, def)}\``, spanOf: (def) => def.span };
}

/** Runs a step about `def` that a cycle would name as `doing`, then the path, then `after`. */
export function inStep<T>(tcx: Tcx, doing: string, def: Def, run: () => T, after = ""): T {
  return inQuery(tcx, () => `${doing} \`${pathInQuery(tcx, def)}\`${after}`, def.span, run);
}
