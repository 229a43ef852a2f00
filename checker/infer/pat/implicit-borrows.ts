/** From 2024 on, a part of a pattern that has looked through a reference may not also say `&`, `ref` or `mut`. */
import type { Pat, PatOf } from "../../syntax/ast.js";
import type { Tcx } from "../../types/tcx.js";
import { explicitWithinBorrow } from "../errors/implicit-borrows.js";
import type { BodyResults } from "../results.js";
import { subpatternsOf } from "../syntax.js";

export interface ExplicitPart {
  readonly pat: PatOf<"ident" | "ref">;
  readonly origin: BorrowOrigin;
}

/** The pattern that made its variables bind by reference. */
interface BorrowOrigin {
  readonly pat: Pat;
  readonly isMutable: boolean;
}

export function checkImplicitBorrows(tcx: Tcx, results: BodyResults, whole: Pat): void {
  const parts: ExplicitPart[] = [];
  const visit = (pat: Pat, outer: BorrowOrigin | undefined): void => {
    const peeled = results.peeledRefs.get(pat);
    const isMutable = peeled?.every((ty) => ty.kind === "ref" && ty.isMutable) === true;
    const origin =
      peeled !== undefined && (outer === undefined || (outer.isMutable && !isMutable)) ? { pat, isMutable } : outer;
    const isExplicit = pat.kind === "ref" || (pat.kind === "ident" && (pat.byRef || pat.mutable));
    if (origin !== undefined && isExplicit && pat.span.edition >= 2024) parts.push({ pat, origin });
    for (const sub of subpatternsOf(pat)) visit(sub, pat.kind === "ref" ? undefined : origin);
  };
  visit(whole, undefined);
  if (parts.length > 0) tcx.sess.report(explicitWithinBorrow(results, whole, parts));
}
