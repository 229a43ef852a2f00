/** How a message names a lifetime, and where it points for it. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { LifetimeRes } from "../../resolve/resolutions.js";
import type { RegionOrigin, TypeTrace } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { Node, TyNode } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import type { Tcx } from "../../types/tcx.js";
import type { Region } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import type { MismatchValues } from "../mismatch/index.js";
import { printValues } from "../mismatch/values.js";
import { fnItemOf } from "../syntax.js";

export function nameOfRegion(region: Region): string | undefined {
  const name =
    region.kind === "static"
      ? "'static"
      : region.kind === "early"
        ? region.name
        : "variable" in region
          ? region.variable.name
          : undefined;
  return name === "'_" ? undefined : name;
}

/** The parameter that declares the lifetime, seen from within `scope`. */
export function declarationOf(tcx: Tcx, scope: Def, region: Region): Def | undefined {
  if (region.kind === "early") return tcx.genericsOf(scope).all[region.index]?.def;
  return "variable" in region ? region.variable.def : undefined;
}

export interface LifetimeUse {
  /** The innermost type that has the lifetime. */
  readonly ty: TyNode | undefined;
  readonly node: Node;
}

/** Where a lifetime parameter is written or elided beneath `root`: `lifetime` nodes, `&` types and path segments. */
export function usesOfLifetime({ resolutions }: Tcx, root: Node, param: Def): LifetimeUse[] {
  const uses: LifetimeUse[] = [];
  const isParam = (res: LifetimeRes): boolean => res.kind === "param" && res.def === param;
  const visit = (start: Node, ty: TyNode | undefined): void =>
    walk(start, (node) => {
      if (node.node === "ty" && node !== start) visit(node, node);
      else if (node.node === "lifetime" || (node.node === "ty" && node.kind === "ref" && node.lifetime === undefined)) {
        if (isParam(resolutions.lifetimeOf(node))) uses.push({ ty, node });
      } else if (node.node === "segment" && resolutions.elidedLifetimesOf(node).some(isParam)) uses.push({ ty, node });
      return node === start || (node.node !== "ty" && node.node !== "anonConst");
    });
  visit(root, root.node === "ty" ? root : undefined);
  return uses;
}

/** The reference or path, among the parameter types of the function that declares it, that first has the lifetime. */
export function parameterTypeWith(tcx: Tcx, param: Def): TyNode | undefined {
  const fn = tcx.isLocal(param) ? fnItemOf(param.parent) : undefined;
  const isSearched = (node: Node | undefined): boolean =>
    node?.node === "param" ||
    (node !== undefined &&
      !(node.node === "ty" && (node.kind === "fnPtr" || node.kind === "traitObject")) &&
      isSearched(tcx.resolutions.parentOf(node)));
  return fn?.sig.decl.params.flatMap(({ ty }) => usesOfLifetime(tcx, ty, param)).find(({ ty }) => isSearched(ty))?.ty;
}

export function describeRegion(
  tcx: Tcx,
  scope: Def,
  region: Region,
  staticSpan?: Span,
): { text: string; span: Span | undefined } {
  if (region.kind === "static") return { text: "the static lifetime", span: staticSpan };
  const name = nameOfRegion(region);
  const param = declarationOf(tcx, scope, region);
  // The library keeps no places for lifetimes, so its method stands for them.
  const inherited =
    region.kind === "late" && region.scope.parent?.flags.isTraitImpl ? tcx.traitItemOf(region.scope) : undefined;
  const span = (param ?? inherited ?? scope).span;
  if (name !== undefined) return { text: `the lifetime \`${name}\` as defined here`, span };
  if (region.kind === "placeholder") return { text: "an anonymous lifetime", span: undefined };
  const ty = region.kind === "late" && param !== undefined ? parameterTypeWith(tcx, param) : undefined;
  if (ty !== undefined) return { text: "the anonymous lifetime defined here", span: ty.span };
  return { text: "the anonymous lifetime as defined here", span };
}

/** Adds a note made of `prefix`, the lifetime's description and `suffix`. */
export function noteRegion(
  { tcx }: ExplainCtxt,
  diagnostic: Diagnostic,
  scope: Def,
  [prefix, region, suffix = ""]: readonly [string, Region, string?],
  staticSpan?: Span,
): void {
  if (region.kind === "regionError" || region.kind === "erased") return;
  const { text, span } = describeRegion(tcx, scope, region, staticSpan);
  diagnostic.note(prefix + text + suffix, span);
}

export function valuesOf({ infcx }: ExplainCtxt, { cause, expected, found }: TypeTrace): MismatchValues {
  const isSignature =
    cause.code.kind === "compareImplItem" && cause.code.implItem.kind === "assocFn" && expected.kind === "fnPtr";
  return { expected: infcx.resolve(expected), found: infcx.resolve(found), isSignature };
}

/** The two sides of the relation behind a constraint, as a note. */
export function expectedAndFound(ecx: ExplainCtxt, origin: RegionOrigin): string | undefined {
  if (origin.kind !== "subtype") return undefined;
  const [expected, found] = printValues(ecx, valuesOf(ecx, origin.trace));
  return `expected \`${expected}\`\n   found \`${found}\``;
}

const COMPARED_ITEMS: Partial<Record<Def["kind"], string>> = {
  assocFn: "method type",
  assocTy: "associated type",
  assocConst: "const",
};

/** Says what the constraint was for. */
export function noteOrigin(ecx: ExplainCtxt, diagnostic: Diagnostic, origin: RegionOrigin): void {
  const say = (span: Span, text: string): void => {
    const isAlone = diagnostic.children.length === 0 && diagnostic.spans.primary.every((each) => each.equals(span));
    if (isAlone) diagnostic.label(span, text);
    else diagnostic.note(text, span);
  };
  switch (origin.kind) {
    case "subtype": {
      const { code, span } = origin.trace.cause;
      const subject =
        code.kind === "compareImplItem" ? `${COMPARED_ITEMS[code.implItem.kind]} is compatible with trait` : undefined;
      say(
        span,
        `...so that the ${subject ?? (code.kind === "methodReceiver" ? "method receiver has the correct type" : "types are compatible")}`,
      );
      diagnostic.note(expectedAndFound(ecx, origin) ?? "");
      break;
    }
    case "paramBound":
      say(
        origin.span,
        `...so that the type \`${ecx.print(origin.ty)}\` will meet its required lifetime bounds${origin.boundSpan ? "..." : ""}`,
      );
      if (origin.boundSpan !== undefined) diagnostic.note("...that is required by this bound", origin.boundSpan);
      break;
    case "regionParamBound":
      say(origin.span, "...so that the declared lifetime parameter bounds are satisfied");
      break;
    case "referenceOutlivesReferent":
      say(
        origin.span,
        `...so that the reference type \`${ecx.print(origin.ty)}\` does not outlive the data it points at`,
      );
      break;
    case "compareImplItem":
      say(origin.span, "...so that the definition in impl matches the definition from the trait");
      break;
    case "checkAssocTypeBounds":
      noteOrigin(ecx, diagnostic, origin.parent);
      break;
    default:
      assertNever(origin);
  }
}
