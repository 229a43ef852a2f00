/** A name that is defined twice in one module (E0252, E0254, E0255, E0259, E0260, E0428). */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { ResolveContext } from "../context.js";
import { describeDef } from "../def.js";
import {
  type Binding,
  defOfRes,
  type Import,
  isExternCrate,
  isUserImport,
  type Module,
  type NameEntry,
  type SingleImport,
} from "../graph.js";
import { headOf, spell, textAfter, textBefore } from "./describe.js";

/** Absent if the later of the two has been reported already, in another namespace. */
export function nameConflict(
  cx: ResolveContext,
  module: Module,
  entry: NameEntry,
  a: Binding,
  b: Binding,
): Diagnostic | undefined {
  const [old, added] = a.span.file === b.span.file && a.span.lo > b.span.lo ? [b, a] : [a, b];
  const { namespace } = entry;
  const span = headOf(added.span);
  const name = spell({ name: entry.name, span });
  if (cx.reportedConflicts.get(name)?.equals(span)) return undefined;
  cx.reportedConflicts.set(name, span);

  const oldDef = defOfRes(old.res);
  let kind: string = namespace;
  if (namespace === "type" && isExternCrate(old)) kind = "extern crate";
  else if (namespace === "type" && (oldDef?.kind === "mod" || oldDef?.kind === "trait"))
    kind = oldDef.kind === "mod" ? "module" : "trait";
  const container = module.def === undefined ? "block" : module.isNormal ? "module" : describeDef(module.def);
  const diagnostic = error(span, `the name \`${name}\` is defined multiple times`, codeFor(old, added))
    .note(`\`${name}\` must be defined only once in the ${namespace} namespace of this ${container}`)
    .label(span, `\`${name}\` ${isUserImport(added) ? "reimported" : "redefined"} here`);
  if (!old.span.isDummy && !old.span.equals(added.span)) {
    diagnostic.label(
      headOf(old.span),
      `previous ${isUserImport(old) ? "import" : "definition"} of the ${kind} \`${name}\` here`,
    );
  }
  suggestWayOut(cx, diagnostic, entry.name, old, added);
  return diagnostic;
}

function codeFor(old: Binding, added: Binding): string {
  if (isExternCrate(old) && isExternCrate(added)) return "E0259";
  if (isExternCrate(old) || isExternCrate(added)) return old.via && added.via ? "E0254" : "E0260";
  return ["E0428", "E0255", "E0252"][Number(isUserImport(old)) + Number(isUserImport(added))];
}

function suggestWayOut(cx: ResolveContext, diagnostic: Diagnostic, name: string, old: Binding, added: Binding): void {
  const [oldImport, newImport] = [old, added].map((it) =>
    isUserImport(it) && !it.span.isDummy ? it.via?.import : undefined,
  );
  const hasAttributes = (by: Import | undefined) => (by?.item?.attrs.length ?? 0) > 0;
  // Removing an import that has attributes could change what they apply to.
  const chosen =
    oldImport && hasAttributes(newImport) && !hasAttributes(oldImport) ? oldImport : (newImport ?? oldImport);
  if (chosen === undefined) return;

  const isDuplicate = defOfRes(old.res) === defOfRes(added.res) && !old.span.isDummy && !added.span.isDummy;
  const isIntroducedByItem = cx.externPrelude.get(name)?.isIntroducedByItem ?? true;
  const areImports = old.via !== undefined && added.via !== undefined;
  const isRedundant = areImports && isDuplicate && (isExternCrate(old) || isExternCrate(added) || isIntroducedByItem);
  if (!isRedundant) suggestRename(diagnostic, name, chosen);
  else if (chosen.kind === "single" && chosen.isNested) suggestRemovingNested(diagnostic, chosen);
  else if (chosen.item !== undefined) {
    const { attrs, span } = chosen.item;
    diagnostic.suggest(attrs[0]?.span.to(span) ?? span, "remove unnecessary import", "", "MaybeIncorrect", "toolOnly");
  }
}

function suggestRename(diagnostic: Diagnostic, name: string, by: Import): void {
  const message = "you can use `as` to change the binding name of the import";
  const other = /^\p{Lu}/u.test(name) ? `Other${name}` : `other_${name}`;
  const { span } = by;
  if (by.kind === "externCrate") {
    diagnostic.suggest(
      span,
      message,
      `extern crate ${by.original ?? by.target.name} as ${other};`,
      "MaybeIncorrect",
      "verbose",
    );
  } else if (by.kind === "single" && span.contains(by.source.span)) {
    diagnostic.suggest(span.withLo(by.source.span.hi), message, ` as ${other}`, "MaybeIncorrect", "verbose");
  } else if (by.kind === "single" && by.isTypeOnly) {
    diagnostic.suggest(span, message, `self as ${other}`, "MaybeIncorrect", "verbose");
  } else diagnostic.label(span, message);
}

/** The span of a name in a `use` list with its comma, and whether the list's closing brace follows. */
export function withTrailingComma(span: Span): { readonly span: Span; readonly isLast: boolean } {
  const after = textAfter(span);
  const { length } = /^[ ,]*/.exec(after)?.[0] ?? "";
  return { span: span.withHi(span.hi + length), isLast: after[length] === "}" };
}

/** From the comma before a name in a `use` list, unless it is the list's first. */
export function withLeadingComma(span: Span): Span | undefined {
  const before = textBefore(span);
  const comma = before.lastIndexOf(",");
  return comma > before.lastIndexOf("{") ? span.withLo(comma) : undefined;
}

function suggestRemovingNested(diagnostic: Diagnostic, by: SingleImport): void {
  const { span, isLast } = withTrailingComma(by.span);
  const removal = isLast ? withLeadingComma(span) : span;
  if (removal === undefined) diagnostic.suggest(by.item.span, "remove unnecessary import", "", "MaybeIncorrect");
  else diagnostic.suggest(removal, "remove unnecessary import", "", "MaybeIncorrect", isLast ? "toolOnly" : "inline");
}
