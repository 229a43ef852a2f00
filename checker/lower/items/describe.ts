/** How a cycle error names the queries about one definition. */
import type { Def } from "../../resolve/def.js";
import { printDefPath } from "../../types/print.js";
import type { QueryInfo } from "../cycles.js";

/** `doing` is the query's description, up to the name. */
export function aboutDef<Value>(doing: string): QueryInfo<Def, Value> {
  return { describe: (tcx, def) => `${doing} \`${printDefPath(tcx, def)}\``, spanOf: (def) => def.span };
}
