/** Resolving `pub(in path)` to a module. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Path, Visibility as WrittenVisibility } from "../../syntax/ast.js";
import { PATH_ROOT, segmentOf } from "../../syntax/paths.js";
import type { ResolveContext } from "../context.js";
import type { Def, Visibility } from "../def.js";
import { explainFailure, failedToResolve } from "../errors/path-failures.js";
import { indeterminateVisibility, notAModule, notAnAncestor, relativeVisibility } from "../errors/visibility.js";
import { isPathKeyword, isVisibleIn, type ParentScope } from "../graph.js";
import { finalizeAt } from "../lookup/names.js";
import { fullRes, resolvePath } from "../lookup/paths.js";

/** A visibility that does not resolve is reported, and counts as public. */
export function resolveVisibility(cx: ResolveContext, written: WrittenVisibility, scope: ParentScope): Visibility {
  if (written.kind !== "restricted") return written.kind === "public" ? "public" : scope.module.nearestMod;
  const found = findModule(cx, written.path, scope);
  if ("id" in found && isVisibleIn(found, scope.module)) return found;
  cx.report("id" in found ? notAnAncestor(written.path.span) : found);
  return "public";
}

function findModule(cx: ResolveContext, path: Path, scope: ParentScope): Def | Diagnostic {
  let { segments } = path;
  const first = segments[0].ident;
  if (!isPathKeyword(first.name)) {
    if (first.span.edition >= 2018) return relativeVisibility(first.span, path);
    segments = [segmentOf({ name: PATH_ROOT, span: path.span.shrinkToLo() }), ...segments];
  }
  const query = { scope, finalize: finalizeAt(path.span) };
  const result = resolvePath(cx, segments, undefined, query);
  if (result.kind === "failed") return failedToResolve(cx, result, explainFailure(cx, result, undefined, query));
  const res = result.kind === "partial" ? result.res : fullRes(result);
  if (res === undefined) return indeterminateVisibility(path.span);
  return res.kind === "def" && res.def.kind === "mod" ? res.def : notAModule({ ...path, segments }, res);
}
