/** The lints on `extern crate` items: `unused_extern_crates` and `macro_use_extern_crate`. */
import type { ResolveContext } from "../context.js";
import { externCrateNotIdiomatic, macroUseDeprecated, unusedExternCrate } from "../errors/lints.js";

export function checkExternCrates(cx: ResolveContext): void {
  const { lints, edition } = cx.sess;
  for (const by of cx.imports) {
    const { item, used, visibility, scope, span } = by;
    if (item?.kind !== "externCrate") continue;
    if (by.kind === "macroUse") {
      if (used !== undefined) lints.buffer("macro_use_extern_crate", item, () => macroUseDeprecated(span));
      continue;
    }
    const { name } = item.ident;
    if (used === undefined && visibility !== "public" && !name.startsWith("_")) {
      lints.buffer("unused_extern_crates", item, () => unusedExternCrate(item));
    } else if (edition >= 2018 && item.attrs.length === 0 && !scope.module.hasNoImplicitPrelude) {
      const isInPrelude = cx.externPrelude.get(name)?.isIntroducedByItem === false;
      if (isInPrelude) lints.buffer("unused_extern_crates", item, () => externCrateNotIdiomatic(item));
    }
  }
}
