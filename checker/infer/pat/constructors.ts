/** Patterns that name a constant, a struct or a variant. */

import type { Def } from "../../resolve/def.js";
import { ERROR_RES } from "../../resolve/resolutions.js";
import type { Pat, PatField, PatOf } from "../../syntax/ast.js";
import { segmentOf } from "../../syntax/paths.js";
import { checkStability } from "../../types/stability.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { unexpectedVariant } from "../errors/paths.js";
import { fieldBoundTwice, reportFieldErrors, wrongFieldCount } from "../errors/pattern-fields.js";
import { explainConstantPattern, selfIsNoPattern } from "../errors/patterns.js";
import { instantiateValuePath, resolveValuePath } from "../expr/path.js";
import { checkStructPath } from "../expr/struct.js";
import { fieldNamed } from "../fields.js";
import type { BindingMode } from "../results.js";
import type { Matcher } from "./matcher.js";
import { positionOf } from "./sequences.js";

export interface ValuePattern {
  readonly ty: Ty;
  readonly def: Def | undefined;
  /** A constant may be a reference itself, so it looks through none. */
  readonly isConstant: boolean;
}

/** Absent for a name that binds a variable. */
export function resolveValuePattern(fcx: FnCtxt, pat: PatOf<"path" | "ident">): ValuePattern | undefined {
  const named = pat.kind === "ident" ? fcx.tcx.resolutions.resOfIdentPat(pat) : undefined;
  if (named?.kind === "local") return undefined;
  const path =
    pat.kind === "path"
      ? resolveValuePath(fcx, pat)
      : { res: named ?? ERROR_RES, selfTy: undefined, segments: [segmentOf(pat.ident)] };
  const def = path.res.kind === "def" ? path.res.def : undefined;
  const isConstant = def !== undefined && def.kind !== "ctor";
  const isUsable =
    def === undefined ||
    (def.kind === "ctor" ? def.parent?.flags.shape === "unit" : def.kind !== "assocFn" && def.kind !== "variant");
  if (!isUsable && pat.kind === "path") {
    return {
      ty: fcx.report(unexpectedVariant(fcx, pat, def, "unit struct, unit variant or constant", "E0533")),
      def,
      isConstant,
    };
  }
  const ty = instantiateValuePath(fcx, pat, path);
  if (path.res.kind === "selfCtor" && ty.kind === "fnDef")
    return { ty: fcx.report(selfIsNoPattern(pat.span, "unit struct", "self constructor", "E0533")), def, isConstant };
  return { ty, def, isConstant };
}

export function checkValuePattern(matcher: Matcher, pat: Pat, { ty, def }: ValuePattern, expected: Ty): Ty {
  const { fcx } = matcher;
  const diagnostic = fcx.tryRelate("sup", matcher.cause(pat.span), expected, ty);
  if (diagnostic !== undefined && def !== undefined) explainConstantPattern(fcx, diagnostic, pat, def, ty);
  fcx.reportMismatch(diagnostic, expected, ty);
  return ty;
}

export function checkTupleStructPattern(
  matcher: Matcher,
  pat: PatOf<"tupleStruct">,
  expected: Ty,
  mode: BindingMode,
): Ty {
  const { fcx } = matcher;
  const { elements, span } = pat;
  const fail = (): Ty => {
    for (const element of elements) matcher.check(element, fcx.taint(), mode);
    return fcx.taint();
  };
  const path = resolveValuePath(fcx, pat);
  const { res } = path;
  if (res.kind === "def" && !(res.def.kind === "ctor" && res.def.parent?.flags.shape === "tuple")) {
    fcx.report(unexpectedVariant(fcx, pat, res.def, "tuple struct or tuple variant", "E0164"));
    return fail();
  }
  const ctor = instantiateValuePath(fcx, pat, path);
  if (ctor.kind === "adt" || (ctor.kind === "error" && res.kind === "selfCtor")) {
    const found = ctor.kind === "adt" ? "unit struct" : "self constructor";
    fcx.report(selfIsNoPattern(span, "tuple struct or tuple variant", found, "E0164"));
  }
  if (ctor.kind !== "fnDef") return fail();
  const variant = parentOf(ctor.def);
  const ty = fcx.tcx.fnSigOf(ctor.def, ctor.args).output;
  const fits = matcher.demand(span, expected, ty);
  const written = elements.filter(({ kind }) => kind !== "rest");
  const count = variant.members.length;
  if (written.length > count || (written.length < count && written.length === elements.length)) {
    fcx.report(wrongFieldCount(fcx, pat, variant, written, fits ? ty : undefined));
    return fail();
  }
  for (const [index, element] of elements.entries()) {
    if (element.kind === "rest") continue;
    const field = variant.members[positionOf(elements, index, count)];
    matcher.check(element, fcx.fieldTy(element.span, field, ctor.args), mode);
    checkStability(fcx.tcx, field, element.span, pat);
  }
  return fits ? ty : fcx.taint();
}

export function checkStructPattern(matcher: Matcher, pat: PatOf<"struct">, expected: Ty, mode: BindingMode): Ty {
  const { fcx } = matcher;
  const path = checkStructPath(fcx, pat);
  if (path === undefined) {
    for (const field of pat.fields) matcher.check(field.pat, fcx.taint(), mode);
    return fcx.taint();
  }
  const { variant, ty } = path;
  let isValid = matcher.demand(pat.span, expected, ty);
  const seen = new Map<string, PatField>();
  const unknown: PatField[] = [];
  for (const written of pat.fields) {
    const { name } = written.ident;
    const [first, field] = [seen.get(name), fieldNamed(fcx, variant, name)];
    let fieldTy: Ty;
    if (first !== undefined) {
      fieldTy = fcx.report(fieldBoundTwice(written, first));
      isValid = false;
    } else if (field === undefined) {
      unknown.push(written);
      fieldTy = fcx.taint();
    } else {
      fcx.recordField(written, field);
      checkStability(fcx.tcx, field, written.span, pat);
      fieldTy = fcx.fieldTy(written.span, field, ty.args);
    }
    seen.set(name, first ?? written);
    matcher.check(written.pat, fieldTy, mode);
  }
  const unmentioned = variant.members.filter(({ name }) => !seen.has(name));
  return reportFieldErrors(fcx, pat, path, unknown, unmentioned) || !isValid ? fcx.taint() : ty;
}
