/** Help for a bad path that has to do with `self` or `Self`. */
import type { Span } from "../../source/span.js";
import type { Expr, ItemOf, TyNode } from "../../syntax/ast.js";
import { describeItemWithArticle } from "../../syntax/item-kinds.js";
import { soleIdent } from "../../syntax/paths.js";
import type { Def } from "../def.js";
import { defOfRes, defRes } from "../graph.js";
import { lookupLexical } from "../late/lexical.js";
import { isCall, isExpected, namespaceOf } from "../late/sources.js";
import { fullDef } from "../resolutions.js";
import type { BadPath } from "./bad-paths.js";
import { spell, textBefore } from "./describe.js";

function isAvailable({ late, ident }: BadPath, name: "self" | "Self"): boolean {
  const found = lookupLexical(late, { name, span: ident.span }, name === "self" ? "value" : "type", {
    scope: late.scope,
  });
  return found !== undefined && "kind" in found && found.kind !== "error";
}

const hasSelf = (fn: ItemOf<"fn">) => fn.sig.decl.params[0]?.selfKind !== undefined;

/** `name: `, if the name is a field's shorthand, which a prefix would spoil. */
function shorthandPrefix({ source, ident }: BadPath): string {
  const parent = source.kind === "expr" ? source.parent : undefined;
  return parent?.kind === "struct" && parent.fields.some((it) => it.isShorthand && it.ident.name === ident.name)
    ? `${spell(ident)}: `
    : "";
}

/** An item of the inherent impl around the path. */
export function suggestItemOfImpl(bad: BadPath): void {
  const { late, diagnostic, ident, segments, source } = bad;
  const { fn, impl, associatedItem } = late.around;
  if (
    segments.length > 1 ||
    late.implemented !== undefined ||
    fn === undefined ||
    associatedItem !== fn ||
    fn.sig.span.contains(ident.span)
  )
    return;
  const item = impl?.items.find((it) => "ident" in it && it.ident.name === ident.name);
  const suggest = (what: string, prefix: string) =>
    diagnostic.suggest(
      ident.span.shrinkToLo(),
      `consider using the ${what} on \`Self\``,
      shorthandPrefix(bad) + prefix,
      "MaybeIncorrect",
      "verbose",
    );
  if (item?.kind === "const") suggest("associated constant", "Self::");
  if (item?.kind !== "fn") return;
  if (hasSelf(item) && !(hasSelf(fn) && isCall(source)))
    diagnostic.label(item.ident.span, "a method by that name is available on `Self` here");
  else if (hasSelf(item)) suggest("method", "self.");
  else if (isCall(source)) suggest("associated function", "Self::");
  else diagnostic.label(item.ident.span, "an associated function by that name is available on `Self` here");
}

/** The place for a `self` parameter, and its text. */
function receiverEdit(fn: ItemOf<"fn">): [Span, string] {
  const [first] = fn.sig.decl.params;
  if (first !== undefined) return [first.span.shrinkToLo(), "&self, "];
  const { span } = fn.generics;
  return [span.withHi(span.file.text.indexOf("(", span.hi) + 1).shrinkToHi(), "&self"];
}

export function suggestSelfForThis(bad: BadPath): void {
  const { late, diagnostic, ident, span } = bad;
  if ((ident.name !== "this" && ident.name !== "my") || !isAvailable(bad, "Self")) return;
  diagnostic.suggest(span, "you might have meant to use `self` here instead", "self", "MaybeIncorrect", "short");
  const { fn } = late.around;
  if (fn === undefined || isAvailable(bad, "self")) return;
  const [place, text] = receiverEdit(fn);
  diagnostic.suggest(
    place,
    "if you meant to use `self`, you are also missing a `self` receiver argument",
    text,
    "MaybeIncorrect",
    "verbose",
  );
}

/** E0411 and E0424: `Self` or `self` where there is none. */
export function explainSelfKeyword({ late, diagnostic, segments, source, span }: BadPath): boolean {
  const name = segments.length === 1 ? segments[0].ident.name : undefined;
  const { item, fn, associatedItem } = late.around;
  if (name === "Self" && namespaceOf(source) === "type") {
    diagnostic.code = "E0411";
    diagnostic.label(span, "`Self` is only available in impls, traits, and type definitions");
    if (item !== undefined && "ident" in item)
      diagnostic.label(item.ident.span, `\`Self\` not allowed in ${describeItemWithArticle(item)}`);
    return true;
  }
  if (name !== "self" || namespaceOf(source) !== "value") return false;
  diagnostic.code = "E0424";
  if (source.kind === "pattern") {
    diagnostic.label(span, "`self` value is a keyword and may not be bound to variables or shadowed");
    return true;
  }
  diagnostic.label(span, "`self` value is a keyword only available in methods with a `self` parameter");
  if (fn !== undefined && hasSelf(fn)) {
    diagnostic.label(
      fn.span,
      "this function has a `self` parameter, but a macro invocation can only access identifiers it receives from parameters",
    );
  } else if (fn !== undefined) {
    if (associatedItem === fn) {
      const [place, text] = receiverEdit(fn);
      diagnostic.suggest(
        place,
        "add a `self` receiver parameter to make the associated `fn` a method",
        text,
        "MaybeIncorrect",
        "verbose",
      );
    }
    diagnostic.label(
      fn.ident.span,
      `this function ${associatedItem === fn ? "doesn't" : "can't"} have a \`self\` parameter`,
    );
  } else if (item !== undefined)
    diagnostic.label(
      ("ident" in item ? item.ident : item).span,
      `\`self\` not allowed in ${describeItemWithArticle(item)}`,
    );
  return true;
}

function fieldOfSelf({ late, ident, source }: BadPath): Def | undefined {
  let ty: TyNode | undefined = late.around.impl?.selfTy;
  while (ty?.kind === "ref") ty = ty.ty;
  const found =
    source.kind === "expr" && ty?.kind === "path" && ty.qself === undefined
      ? late.tables.paths.get(ty.path)
      : undefined;
  const def = found && fullDef(found);
  return def?.kind === "struct" || def?.kind === "union"
    ? def.members.find(({ name }) => name === ident.name)
    : undefined;
}

function itemOfTrait({ late, ident, source }: BadPath): Def | undefined {
  const { trait } = late.around;
  const own = trait && late.cx.defOf(trait).members.find(({ name }) => name === ident.name);
  const module = late.implemented && late.cx.moduleFor(late.implemented.trait);
  const implemented = module && defOfRes(late.cx.findEntry(module, ident.name, namespaceOf(source))?.best?.res);
  return own ?? (implemented && isExpected(source, defRes(implemented)) ? implemented : undefined);
}

/** A field of `self`, an item of the trait, or a method whose receiver was passed as an argument. */
export function suggestMemberOfSelf(bad: BadPath): "member" | "method call" | undefined {
  const { diagnostic, ident, segments, source } = bad;
  if (segments.length > 1 || source.kind === "traitItem" || !isAvailable(bad, "Self")) return undefined;
  const span = bad.next === undefined ? bad.span : ident.span;
  const suggest = (action: string, prefix: string) =>
    diagnostic.suggest(span.shrinkToLo(), `you might have meant to ${action}`, prefix, "MachineApplicable", "verbose");
  const field = fieldOfSelf(bad);
  const item = itemOfTrait(bad);
  if (field !== undefined) {
    if (!isAvailable(bad, "self")) diagnostic.label(field.nameSpan, "a field by that name exists in `Self`");
    else if (textBefore(span).endsWith("{"))
      diagnostic.help(
        `you might have meant to use the available field in a format string: \`"{}", self.${ident.name}\``,
      );
    else suggest("use the available field", `${shorthandPrefix(bad)}self.`);
  } else if (item?.kind === "assocFn") {
    const verb = isCall(source) ? "call" : "refer to";
    if (!item.flags.hasSelf) suggest(`${verb} the associated function`, "Self::");
    else if (isAvailable(bad, "self")) suggest(`${verb} the method`, "self.");
    else suggest(`${verb} the method with the fully-qualified path`, "Self::");
  } else if (item !== undefined)
    suggest(item.kind === "assocTy" ? "use the associated type" : "use the associated `const`", "Self::");
  else return suggestMethodCall(bad) ? "method call" : undefined;
  return "member";
}

function suggestMethodCall({ diagnostic, ident, source, res }: BadPath): boolean {
  const call = source.kind === "expr" ? source.parent : undefined;
  if (call?.kind !== "call" || defOfRes(res)?.kind === "struct") return false;
  const [first, ...rest] = call.args;
  let receiver: Expr | undefined = first;
  while (receiver?.kind === "borrow") receiver = receiver.operand;
  if (receiver?.kind !== "path" || soleIdent(receiver.path)?.name !== "self") return false;
  const others = rest.length === 0 ? "" : rest[0].span.to(rest[rest.length - 1].span).snippet;
  diagnostic.suggest(
    call.span,
    `try calling \`${ident.name}\` as a method`,
    `self.${ident.name}(${others})`,
    "MachineApplicable",
  );
  return true;
}
