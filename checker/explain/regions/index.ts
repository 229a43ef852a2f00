/** Words the lifetime errors of item-level checks. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { peelDerives, type RegionConstraint, type RegionError, spanOfOrigin } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import { compareSpans, type Span } from "../../source/span.js";
import { principalOf } from "../../types/inspect.js";
import { ERASED, SELF_PARAM, STATIC } from "../../types/make.js";
import { mkTypeOutlives } from "../../types/predicates.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { genericsNodeOf } from "../generics-syntax.js";
import { extraImplObligationError } from "../index.js";
import { reportMismatch } from "../mismatch/index.js";
import { expectedAndFound, noteOrigin, noteRegion, valuesOf } from "./describe.js";
import { genericBoundError } from "./generic-bound.js";
import { implNeedsStatic, signatureDoesNotMatch, suggestTraitsWhereClause } from "./impl-items.js";
import { notGeneralEnough, placeholderRelation } from "./not-general.js";
import { differentLifetimes, explicitLifetimeRequired } from "./parameters.js";

/** `scope` is the item whose generic parameters the errors speak of. */
export function reportRegionErrors(ecx: ExplainCtxt, scope: Def, errors: readonly RegionError[]): void {
  if (ecx.infcx.isTainted) return;
  // A type that fails to outlive a lifetime is often an echo of two lifetimes that conflict.
  const conflicts = errors.filter(({ kind }) => kind !== "generic");
  const shown = (conflicts.length > 0 ? conflicts : errors).toSorted((a, b) => compareSpans(spanOf(a), spanOf(b)));
  for (const failure of shown)
    ecx.report(
      explicitLifetimeRequired(ecx, scope, failure) ??
        notGeneralEnough(ecx, failure) ??
        placeholderRelation(failure) ??
        signatureDoesNotMatch(ecx, failure) ??
        differentLifetimes(ecx, scope, failure) ??
        implNeedsStatic(ecx, scope, failure) ??
        plainError(ecx, scope, failure),
    );
}

function spanOf(failure: RegionError): Span {
  return failure.kind === "conflict" ? failure.variableOrigin.span : spanOfOrigin(failure.origin);
}

function plainError(ecx: ExplainCtxt, scope: Def, failure: RegionError): Diagnostic {
  if (failure.kind === "generic") return genericBoundError(ecx, scope, failure.origin, failure.ty, failure.sub);
  if (failure.kind === "concrete") return doesNotOutlive(ecx, scope, failure);
  const { lower, upper, variableOrigin } = failure;
  if (lower === undefined || lower.region.kind === "placeholder" || upper.region.kind === "placeholder") {
    const { origin, region } = lower?.region.kind === "placeholder" ? lower : upper;
    return doesNotOutlive(ecx, scope, { origin, sub: lower === undefined ? ERASED : region, sup: region });
  }
  let which = "";
  if (variableOrigin.kind === "parameter") which = ` for lifetime parameter \`${variableOrigin.name}\``;
  else if (variableOrigin.kind === "bound")
    which = ` for lifetime parameter ${variableOrigin.name ?? "'_"} in generic type`;
  const diagnostic = error(
    variableOrigin.span,
    `cannot infer an appropriate lifetime${which} due to conflicting requirements`,
    "E0803",
  );
  noteRegion(ecx, diagnostic, scope, ["first, the lifetime cannot outlive ", upper.region, "..."]);
  const sides = expectedAndFound(ecx, upper.origin);
  if (sides !== undefined && sides === expectedAndFound(ecx, lower.origin)) {
    noteRegion(ecx, diagnostic, scope, ["...but the lifetime must also be valid for ", lower.region, "..."]);
    noteOrigin(ecx, diagnostic, upper.origin);
  } else {
    noteOrigin(ecx, diagnostic, upper.origin);
    noteRegion(ecx, diagnostic, scope, ["but, the lifetime must be valid for ", lower.region, "..."]);
    noteOrigin(ecx, diagnostic, lower.origin);
  }
  return diagnostic;
}

function doesNotOutlive(ecx: ExplainCtxt, scope: Def, { origin, sub, sup }: RegionConstraint): Diagnostic {
  const withNotes = (diagnostic: Diagnostic, ...notes: Parameters<typeof noteRegion>[3][]): Diagnostic => {
    for (const note of notes) if (note[1].kind !== "placeholder") noteRegion(ecx, diagnostic, scope, note);
    return diagnostic;
  };
  switch (origin.kind) {
    case "subtype": {
      const { cause } = origin.trace;
      const values = valuesOf(ecx, origin.trace);
      const root = peelDerives(cause.code);
      const isHigherRanked = sub.kind === "placeholder" || sup.kind === "placeholder";
      if (isHigherRanked && root.kind !== "whereClause")
        return reportMismatch(ecx, cause, values, { kind: "regionsPlaceholderMismatch" });
      const diagnostic = reportMismatch(ecx, cause, values, {
        kind: "regionsDoesNotOutlive",
        longer: sup,
        shorter: sub,
      });
      if (!isHigherRanked) return withNotes(diagnostic, ["", sup, "..."], ["...does not necessarily outlive ", sub]);
      withNotes(
        diagnostic,
        ["", sup, " doesn't meet the lifetime requirements"],
        ["the required lifetime does not necessarily outlive ", sub],
      );
      const isStated = root.kind === "whereClause" && !root.span.isDummy;
      return isStated ? diagnostic.note("the lifetime requirement is introduced here", root.span) : diagnostic;
    }
    case "paramBound": {
      const diagnostic = error(
        origin.span,
        `the type \`${ecx.print(origin.ty)}\` does not fulfill the required lifetime`,
        "E0477",
      );
      if (sub.kind === "placeholder") return diagnostic;
      const prefix = sub.kind === "static" ? "type must satisfy " : "type must outlive ";
      noteRegion(
        ecx,
        diagnostic,
        scope,
        [prefix, sub, origin.boundSpan && " as required by this binding"],
        origin.boundSpan,
      );
      return diagnostic;
    }
    case "regionParamBound": {
      const diagnostic = error(origin.span, "lifetime bound not satisfied", "E0478");
      withNotes(diagnostic, ["lifetime parameter instantiated with ", sup]);
      if (sub.kind !== "placeholder")
        noteRegion(
          ecx,
          diagnostic,
          scope,
          ["but lifetime parameter must outlive ", sub],
          staticBoundOf(ecx.tcx, origin.ty),
        );
      return diagnostic;
    }
    case "referenceOutlivesReferent":
      return withNotes(
        error(
          origin.span,
          `in type \`${ecx.print(origin.ty)}\`, reference has a longer lifetime than the data it references`,
          "E0491",
        ),
        ["the pointer is valid for ", sub],
        ["but the referenced data is only valid for ", sup],
      );
    case "compareImplItem": {
      const { span, implItem, traitItem } = origin;
      const diagnostic = extraImplObligationError(
        ecx,
        span,
        implItem,
        traitItem,
        `\`${ecx.print(sup)}: ${ecx.print(sub)}\``,
      );
      if (genericsNodeOf(implItem)?.whereSpan.contains(span))
        suggestTraitsWhereClause(ecx, diagnostic, implItem, traitItem);
      return diagnostic;
    }
    case "checkAssocTypeBounds": {
      const { parent, implItem, traitItem } = origin;
      const diagnostic = doesNotOutlive(ecx, scope, { origin: parent, sub, sup });
      if (!traitItem.flags.isSynthetic)
        diagnostic.label(traitItem.span, `definition of \`${implItem.name}\` from trait`);
      suggestTraitsWhereClause(ecx, diagnostic, implItem, traitItem);
      return diagnostic;
    }
    default:
      return assertNever(origin);
  }
}

/** Where the trait of a `dyn` type says `Self: 'static`. */
function staticBoundOf(tcx: Tcx, ty: Ty | undefined): Span | undefined {
  const principal = ty?.kind === "dyn" ? principalOf(ty) : undefined;
  const bound = mkTypeOutlives(SELF_PARAM, STATIC);
  return principal && tcx.clausesOf(principal.def).findLast(({ predicate }) => predicate === bound)?.span;
}
