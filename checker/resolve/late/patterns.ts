/** Resolving patterns: which names bind, which name constants, and whether alternatives agree. */
import type { Ident, Pat, PatOf } from "../../syntax/ast.js";
import { pathOf } from "../../syntax/paths.js";
import { forEachChild, walk } from "../../syntax/walk.js";
import { recordUse } from "../bind.js";
import * as errors from "../errors/patterns.js";
import { isAmbiguous } from "../graph.js";
import { hygieneOf } from "../hygiene.js";
import type { Local, Res } from "../resolutions.js";
import { noteStability } from "../stability.js";
import type { LateContext } from "./context.js";
import { lookupLexical } from "./lexical.js";
import { isCtorOf } from "./sources.js";
import { resolveWholePath } from "./types.js";

export type PatternRole = "match binding" | "let binding" | "for binding" | "function parameter";

/** The locals of the patterns around the place reached. In a `product` they must differ; in an `or` they must agree. */
interface Frame {
  readonly kind: "product" | "or";
  readonly locals: Local[];
}

function sameName(a: Ident, b: Ident): boolean {
  return a.name === b.name && hygieneOf(a) === hygieneOf(b);
}

/** Resolves patterns that bind together, such as a function's parameters, and adds their locals to the innermost rib. */
export function bindPatterns(late: LateContext, patterns: readonly Pat[], role: PatternRole): void {
  if (patterns.length === 0) return;
  const frames: Frame[] = [{ kind: "product", locals: [] }];
  for (const pat of patterns) {
    if (pat.kind === "wild") continue;
    if (pat.kind === "ident" && pat.sub === undefined) {
      resolveIdentPat(late, pat, role, frames);
      continue;
    }
    if (pat.kind !== "path") resolvePathsIn(late, pat);
    const alternations: PatOf<"or">[] = [];
    resolveBindings(late, pat, role, frames, alternations);
    for (const alternation of alternations) checkAlternativesAgree(late, alternation);
  }
  const rib = late.ribs.value[late.ribs.value.length - 1];
  for (const local of frames[0].locals) {
    const res = late.tables.names.get(local);
    if (res !== undefined) rib.bind(local.ident, hygieneOf(local.ident), res);
  }
}

/** Resolves the expressions of literals and ranges, which rustc does before the rest. */
function resolvePathsIn(late: LateContext, root: Pat): void {
  walk(root, (node) => {
    if (node.node === "pat" && (node.kind === "literal" || node.kind === "range")) {
      late.within("pattern", node, () => forEachChild(node, late.visit));
    }
    return node.node === "pat" || node.node === "patField";
  });
}

function resolveBindings(
  late: LateContext,
  pat: Pat,
  role: PatternRole,
  frames: Frame[],
  alternations: PatOf<"or">[],
): void {
  if (pat.kind === "or") {
    const seen: Frame = { kind: "or", locals: [] };
    frames.push(seen);
    for (const alternative of pat.alternatives) {
      const own: Frame = { kind: "product", locals: [] };
      frames.push(own);
      resolveBindings(late, alternative, role, frames, alternations);
      frames.pop();
      seen.locals.push(...own.locals);
    }
    frames.pop();
    frames[frames.length - 1].locals.push(...seen.locals);
    alternations.push(pat);
    return;
  }
  if (pat.kind === "ident") resolveIdentPat(late, pat, role, frames);
  else if (pat.kind === "paren") late.tables.itemsWithParens.add(late.owner.node);
  else if (pat.kind === "path") resolveWholePath(late, pat, pat.qself, pat.path, { kind: "pattern" });
  else if (pat.kind === "struct") {
    resolveWholePath(late, pat, pat.qself, pat.path, { kind: "struct", expr: undefined });
    const rib = late.ribs.value[late.ribs.value.length - 1];
    if (pat.restSpan !== undefined || pat.isRecovered) rib.patternsWithRest = [...(rib.patternsWithRest ?? []), pat];
  } else if (pat.kind === "tupleStruct") {
    const fieldSpans = pat.elements.map(({ span }) => span);
    resolveWholePath(late, pat, pat.qself, pat.path, { kind: "tupleStruct", span: pat.span, fieldSpans });
  }
  forEachChild(pat, (child) => {
    const inner = child.node === "patField" ? child.pat : child;
    if (inner.node === "pat") resolveBindings(late, inner, role, frames, alternations);
  });
}

function resolveIdentPat(late: LateContext, pat: Local, role: PatternRole, frames: readonly Frame[]): void {
  late.tables.names.set(pat, resolveAsItem(late, pat, role) ?? freshLocal(late, pat, role, frames));
}

/** A lone name is a constant or a unit constructor if one is in scope, and may not shadow certain other items. */
function resolveAsItem(late: LateContext, pat: Local, role: PatternRole): Res | undefined {
  const { ident } = pat;
  // The names that a derive makes up do not see the items around it.
  if (ident.span.expansion?.transparency === "opaque") return undefined;
  const found = lookupLexical(late, ident, "value", { scope: late.scope });
  if (found === undefined) return undefined;
  const isLoneName = pat.sub === undefined && !pat.byRef && !pat.mutable;
  const binding = "kind" in found ? undefined : found;
  const res = "kind" in found ? found : found.res;
  if (binding !== undefined && isLoneName && isAmbiguous(binding)) {
    recordUse(late.cx, ident, binding, "other");
    return undefined;
  }
  if (res.kind !== "def") return undefined;
  const { def } = res;
  if (isLoneName && (isCtorOf(res, "unit") || def.kind === "const" || def.kind === "constParam")) {
    if (binding !== undefined) recordUse(late.cx, ident, binding, "other");
    noteStability(late.cx, def, pathOf(ident), pat);
    return res;
  }
  if (def.kind === "ctor" || def.kind === "const" || def.kind === "static" || def.kind === "constParam") {
    late.report(errors.bindingShadowsItem(ident, role, def, binding));
  }
  return undefined;
}

function findBound(frames: readonly Frame[], kind: Frame["kind"], { ident }: Local): Local | undefined {
  for (const frame of frames) {
    if (frame.kind !== kind) continue;
    for (const local of frame.locals) if (sameName(local.ident, ident)) return local;
  }
  return undefined;
}

function freshLocal(late: LateContext, pat: Local, role: PatternRole, frames: readonly Frame[]): Res {
  if (findBound(frames, "product", pat) !== undefined) late.report(errors.boundTwice(pat.ident, role));
  const earlier = frames.length > 1 ? findBound(frames, "or", pat) : undefined;
  frames[frames.length - 1].locals.push(pat);
  return (earlier && late.tables.names.get(earlier)) ?? { kind: "local", local: pat };
}

function localsIn(late: LateContext, root: Pat): Local[] {
  const locals: Local[] = [];
  walk(root, (node) => {
    if (node.node !== "pat") return node.node === "patField";
    if (node.kind === "ident" && late.tables.names.get(node)?.kind === "local") {
      const earlier = locals.findIndex(({ ident }) => sameName(ident, node.ident));
      locals[earlier === -1 ? locals.length : earlier] = node;
    }
    return true;
  });
  return locals;
}

function checkAlternativesAgree(late: LateContext, { alternatives }: PatOf<"or">): void {
  const bound = alternatives.map((alternative) => localsIn(late, alternative));
  if (bound.every((locals) => locals.length === 0)) return;
  const missing: { readonly ident: Ident; readonly origins: Set<Local>; readonly lacking: Set<Pat> }[] = [];
  const inconsistent = new Map<string, [Local, Local]>();
  bound.forEach((own, at) => {
    for (const other of bound.flatMap((locals, otherAt) => (otherAt === at ? [] : locals))) {
      const { name } = other.ident;
      const match = own.find(({ ident }) => sameName(ident, other.ident));
      if (match === undefined) {
        const known = missing.find(({ ident }) => sameName(ident, other.ident));
        const entry = known ?? { ident: other.ident, origins: new Set(), lacking: new Set() };
        if (known === undefined) missing.push(entry);
        entry.origins.add(other);
        entry.lacking.add(alternatives[at]);
      } else if ((match.byRef !== other.byRef || match.mutable !== other.mutable) && !inconsistent.has(name)) {
        inconsistent.set(name, [other, match]);
      }
    }
  });
  for (const {
    ident: { name },
    origins,
    lacking,
  } of missing) {
    const mayBePath = /^\p{Lu}/u.test(name) && !inconsistent.has(name);
    late.report(
      errors.notBoundInAllPatterns(
        late,
        [...origins],
        alternatives.filter((it) => !lacking.has(it)),
        [...lacking],
        mayBePath,
      ),
    );
  }
  for (const [later, first] of inconsistent.values())
    late.report(errors.boundInconsistently(later.ident, first.ident.span));
}
