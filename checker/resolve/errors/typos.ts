/** Suggesting a similar name that is in scope. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Span } from "../../source/span.js";
import type { ResolveContext } from "../context.js";
import { defOfRes, type Module, type NameRes, type ParentScope } from "../graph.js";
import type { Namespace } from "../library.js";
import { findInPrelude, namesInPrelude } from "../lookup/preludes.js";
import { rulesAbove, visitScopes } from "../lookup/scopes.js";
import { compareNames, describeRes, describeWithArticle, headOf, spell } from "./describe.js";

export interface KnownName {
  readonly name: string;
  readonly res: NameRes;
  /** Where this crate declares the name. */
  readonly span: Span | undefined;
}

export type Accepts = (res: NameRes) => boolean;

export function namesInModule(cx: ResolveContext, module: Module, accepts: Accepts): KnownName[] {
  return cx.entriesOf(module).flatMap(({ name, best }) => {
    if (best === undefined || !accepts(best.res)) return [];
    const by = best.via?.import;
    return { name, res: best.res, span: by?.kind === "single" ? by.target.span : defOfRes(best.res)?.nameSpan };
  });
}

export function namesInScopes(cx: ResolveContext, from: ParentScope, ns: Namespace, accepts: Accepts): KnownName[] {
  const names: KnownName[] = [];
  for (const { definition } of ns === "macro" ? rulesAbove(from) : []) {
    if (definition && accepts(definition.binding.res))
      names.push({ name: definition.name, res: definition.binding.res, span: undefined });
  }
  visitScopes(from, ns, cx.sess.edition === 2015, (scope) => {
    if (scope.kind === "module") names.push(...namesInModule(cx, scope.module, accepts));
    else {
      for (const name of namesInPrelude(cx, scope.kind)) {
        const res = findInPrelude(cx, scope.kind, name, ns)?.res;
        if (res !== undefined && accepts(res)) names.push({ name, res, span: undefined });
      }
    }
    return undefined;
  });
  return names;
}

/** The closest of `names`, which may be `name` itself if something nearer shadows it. */
export function closestName(names: readonly KnownName[], name: string): KnownName | undefined {
  const sorted = names.toSorted((a, b) => compareNames(a.name, b.name));
  const best = findBestMatch(
    sorted.map((it) => it.name),
    name,
  );
  return sorted.find((it) => it.name === best);
}

/** Says whether it suggested anything. `isOnlyItem` is for the one item of a trait, however unlike its name is. */
export function suggestName(
  cx: ResolveContext,
  diagnostic: Diagnostic,
  known: KnownName | undefined,
  span: Span,
  isOnlyItem = false,
): boolean {
  if (known === undefined || known.name === "_") return false;
  const { name, res } = known;
  const def = defOfRes(res);
  if (def !== undefined) {
    const definition = cx.sourceSpanOf(def);
    if (span.overlaps(definition)) return false;
    diagnostic.label(
      headOf(definition),
      `${isOnlyItem ? "" : "similarly named "}${describeRes(res)} \`${spell({ name, span })}\` defined here`,
    );
  }
  const written = span.snippet;
  if (!isOnlyItem && known.span !== undefined && written !== undefined && name === `_${written}`) {
    if (def === undefined) diagnostic.label(known.span, `\`${name}\` defined here`);
    const message = `the leading underscore in \`${name}\` marks it as unused, consider renaming it to \`${written}\``;
    diagnostic.suggest(known.span, message, written, "MaybeIncorrect", "verbose");
    return true;
  }
  const message = isOnlyItem
    ? `maybe you meant this ${describeRes(res)}`
    : `${describeWithArticle(res)} with a similar name exists`;
  diagnostic.suggest(span, message, spell({ name, span }), "MaybeIncorrect", "verbose");
  return true;
}
