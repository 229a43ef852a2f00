/** Looking a name up through the ribs, and judging whether the ribs in between let it be used. */
import { type Span, SyntaxContext } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import * as errors from "../errors/ribs.js";
import { type Binding, isPathKeyword } from "../graph.js";
import { hygieneOf, leavingDefinition, parameterHygieneOf } from "../hygiene.js";
import type { Namespace } from "../library.js";
import { lookupInModule, lookupLate, type Query } from "../lookup/names.js";
import type { PathQuery } from "../lookup/paths.js";
import { ERROR_RES, type Local, type Res } from "../resolutions.js";
import type { LateContext } from "./context.js";
import type { Named, Rib } from "./ribs.js";

/** A query that sees locals and generic parameters. */
export function lexicalQuery(late: LateContext, finalize?: Query["finalize"], source?: PathQuery["source"]): PathQuery {
  return { scope: late.scope, finalize, source, lexical: (ident, ns, query) => lookupLexical(late, ident, ns, query) };
}

export function lookupLexical(late: LateContext, ident: Ident, ns: Namespace, query: Query): Binding | Res | undefined {
  if (ns === "macro") return undefined;
  const ribs = late.ribs[ns];
  let hygiene = ns === "value" ? hygieneOf(ident) : undefined;
  for (let at = ribs.length - 1; at >= 0; at--) {
    const rib = ribs[at];
    const { is } = rib;
    const named = rib.last && findIn(rib, ident, hygiene);
    if (named) return validate(late, ribs, at, ident, named, query.finalize && ident.span);
    if (is.kind === "block") {
      const found = lookupInModule(late.cx, is.module, ident, ns, query, "lateScope");
      if (typeof found !== "string") return found;
    } else if (is.kind === "module") {
      return isPathKeyword(ident.name) ? undefined : lookupLate(late.cx, is.module, ident, ns, query);
    } else if (is.kind === "macroDefinition" && hygiene !== undefined) {
      hygiene = leavingDefinition(hygiene, is.definition);
    }
  }
  return undefined;
}

/** Locals are in normal ribs, and go by `hygiene`. Anything else is a generic parameter or `Self`. */
export function findIn(rib: Rib, ident: Ident, hygiene: SyntaxContext | undefined): Named<Res> | undefined {
  if (hygiene !== undefined && rib.is.kind === "normal" && ident.name !== "Self") return rib.find(ident.name, hygiene);
  const own = parameterHygieneOf(ident);
  return (
    rib.find(ident.name, own) ?? (own === SyntaxContext.ROOT ? undefined : rib.find(ident.name, SyntaxContext.ROOT))
  );
}

/** Reports only when given a span to report at. */
function validate(
  late: LateContext,
  ribs: readonly Rib[],
  at: number,
  ident: Ident,
  named: Named<Res>,
  span: Span | undefined,
): Res {
  const res = named.value;
  if (ribs[at].is.kind === "forwardBan") {
    if (span) late.cx.report(errors.forwardDeclaredParameter(span, ident.name));
    return ERROR_RES;
  }
  if (res.kind === "local") return isLocalUsable(late, ribs, at, named.ident, res.local, span) ? res : ERROR_RES;
  if (res.kind === "selfCtor") return res;
  return validateParameter(
    late,
    ribs,
    at,
    ident,
    res,
    span?.fromExpansion ? span.withContext(parameterHygieneOf(ident)) : span,
  );
}

function isLocalUsable(
  late: LateContext,
  ribs: readonly Rib[],
  at: number,
  ident: Ident,
  local: Local,
  span: Span | undefined,
): boolean {
  let crossesItem = false;
  for (let inner = at + 1; inner < ribs.length; inner++) {
    const { is } = ribs[inner];
    if (is.kind === "item" || is.kind === "associatedItem") crossesItem = true;
    else if (is.kind === "constant") {
      if (span) late.cx.report(errors.localInConstant(span, ident, is.item));
      return false;
    } else if (is.kind === "constParamType") {
      if (span) late.cx.report(errors.parameterInConstParamType(span, ident.name));
      return false;
    } else if (is.kind === "closure" && span && !crossesItem) {
      const upvars = late.tables.upvars.get(is.closure) ?? new Map();
      if (!upvars.has(local)) late.tables.upvars.set(is.closure, upvars.set(local, { local, span }));
    }
  }
  if (crossesItem && span) late.cx.report(errors.localInNestedFn(span));
  return !crossesItem;
}

function validateParameter(
  late: LateContext,
  ribs: readonly Rib[],
  at: number,
  ident: Ident,
  found: Res,
  span: Span | undefined,
): Res {
  let res = found;
  const { cx } = late;
  for (let inner = at + 1; inner < ribs.length; inner++) {
    const { is } = ribs[inner];
    if (is.kind === "constant" && is.ban !== undefined && !(is.allowsTypes && ribs === late.ribs.type)) {
      if (res.kind === "selfAlias") {
        res = { ...res, forbidsGenerics: true };
        continue;
      }
      const kind = res.kind === "def" && res.def.kind === "constParam" ? "const" : "type";
      if (span) cx.report(errors.parameterInConstant(span, ident.name, kind, is.ban));
    } else if (is.kind === "constParamType") {
      if (span) cx.report(errors.parameterInConstParamType(span, ident.name));
    } else if (is.kind === "item") {
      if (span) cx.report(errors.parameterOfOuterItem(span, res, is, late.around.item));
    } else continue;
    return ERROR_RES;
  }
  return res;
}
