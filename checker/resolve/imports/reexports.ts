/** The lints on public globs: `ambiguous_glob_reexports` and `hidden_glob_reexports`. */
import type { ResolveContext } from "../context.js";
import { ambiguousGlobReexports, hiddenGlobReexport } from "../errors/lints.js";
import { defOfRes, type NameEntry, sameRes } from "../graph.js";
import type { Reach } from "../reach.js";

export function checkGlobReexports(cx: ResolveContext, reach: Reach): void {
  for (const module of cx.localModules) {
    if (!module.globs.some(({ visibility }) => visibility === "public")) continue;
    for (const entry of module.entries) checkEntry(cx, reach, entry);
  }
}

function checkEntry(cx: ResolveContext, reach: Reach, entry: NameEntry): void {
  const { named, glob } = entry;
  const by = glob?.via?.import;
  if (glob === undefined || by === undefined || glob.res.kind === "error" || !reach.isExported(by)) return;
  const { lints } = cx.sess;
  if (named === undefined) {
    const { rival } = glob;
    if (rival !== undefined)
      lints.buffer("ambiguous_glob_reexports", by.item, () => ambiguousGlobReexports(entry, by.rootSpan, rival.span));
    return;
  }
  if (named.res.kind === "error" || named.visibility === "public" || glob.visibility !== "public") return;
  if (sameRes(named.res, glob.res)) return;
  const node = named.via?.import.item ?? defOfRes(named.res)?.node;
  lints.buffer("hidden_glob_reexports", node, () => hiddenGlobReexport(entry, named.span, glob.span));
}
