/** Help for a path that names the wrong kind of thing, by what it does name and where it stands. */
import { MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { findImportCandidates } from "../candidates.js";
import type { Def } from "../def.js";
import { defOfRes, isVisibleIn } from "../graph.js";
import { namespaceOf } from "../late/sources.js";
import type { BadPath } from "./bad-paths.js";
import { lookAhead, pathText, textAfter } from "./describe.js";
import { suggestPublicFields } from "./privacy.js";

/** How far after `Name {` the closing brace is looked for. */
const MAX_LITERAL_LENGTH = 50;

function parentExpr({ source }: BadPath): Expr | undefined {
  return source.kind === "expr" ? source.parent : undefined;
}

/** Says whether it had anything to add. */
export function explainWrongKind(bad: BadPath): boolean {
  const { diagnostic, res, source, span, plainLabel } = bad;
  const isValue = namespaceOf(source) === "value";
  if (res?.kind === "selfParam" || res?.kind === "selfAlias") {
    if (isValue)
      diagnostic.label(span, plainLabel).note("can't use `Self` as a constructor, you must use the implemented struct");
    return isValue;
  }
  const def = defOfRes(res);
  if (def === undefined) return false;
  if (def.kind === "macro") return explainMacro(bad, def);
  if (def.kind === "tyAlias" && source.kind === "trait") return explainAliasAsTrait(bad, def);
  if (!isValue) return false;
  if (["mod", "trait", "tyAlias"].includes(def.kind) && suggestPathSeparator(bad, def)) return true;
  if (def.kind === "enum")
    return (source.kind === "tupleStruct" || source.kind === "expr") && suggestVariants(bad, def);
  if (def.kind === "struct") return explainStruct(bad, def);
  if (def.kind === "union" || def.kind === "variant") return suggestStructSyntax(bad, def);
  if (def.kind === "tyAlias" || def.kind === "assocTy") return explainAliasAsConstructor(bad, def);
  if (def.kind !== "ctor" || def.parent?.flags.shape !== "tuple") return false;
  if (def.parent.kind === "struct") return false;
  const path = pathText(bad.segments);
  diagnostic.label(bad.late.cx.sourceSpanOf(def), `\`${path}\` defined here`);
  const fields = def.parent.members.map(() => "_").join(", ");
  diagnostic.suggest(span, "use the tuple variant pattern syntax instead", `${path}(${fields})`, "HasPlaceholders");
  return true;
}

function explainMacro(bad: BadPath, def: Def): boolean {
  const { diagnostic, source, span, plainLabel, segments } = bad;
  if (def.flags.macroKind !== "bang") return false;
  diagnostic.label(span, plainLabel);
  const parent = parentExpr(bad);
  if (
    (source.kind === "struct" || parent?.kind === "call" || parent?.kind === "index") &&
    segments.at(-1)?.args === undefined
  ) {
    diagnostic.suggest(span.shrinkToHi(), "use `!` to invoke the macro", "!", "MaybeIncorrect", "verbose");
    if (def.name === "try" && span.edition === 2015)
      diagnostic.note("if you want the `try` keyword, you need Rust 2018 or later");
  }
  return true;
}

function explainAliasAsTrait({ late, diagnostic, span }: BadPath, alias: Def): boolean {
  diagnostic.label(span, "type aliases cannot be used as traits");
  const message = "you might have meant to use `#![feature(trait_alias)]` instead of a `type` alias";
  const definition = late.cx.sourceSpanOf(alias);
  const text = definition.snippet;
  if (text === undefined) diagnostic.help(message, definition);
  else diagnostic.suggest(definition, message, text.replace("type", "trait"), "MaybeIncorrect");
  return true;
}

/** `Type.item` for `Type::item`. */
function suggestPathSeparator(bad: BadPath, def: Def): boolean {
  const parent = parentExpr(bad);
  if (parent?.kind !== "field" && parent?.kind !== "methodCall") return false;
  const [left, right] =
    parent.kind === "field" ? [parent.base.span, parent.ident.span] : [parent.receiver.span, parent.callSpan];
  const message = "use the path separator to refer to an item";
  if (left.context === right.context) {
    bad.diagnostic.suggest(left.between(right), message, "::", "MaybeIncorrect", "verbose");
    return true;
  }
  const call = left.ancestorInside(parent.span);
  if ((def.kind !== "struct" && def.kind !== "tyAlias") || call?.snippet === undefined) return false;
  bad.diagnostic.suggest(call.until(right), message, `<${call.snippet}>::`, "MaybeIncorrect", "verbose");
  return true;
}

function explainAliasAsConstructor(bad: BadPath, alias: Def): boolean {
  const { diagnostic, source, span } = bad;
  const call = parentExpr(bad);
  const braced = (whole: Span, fields: readonly Span[]) => [
    ...fields.map((field, at) =>
      at === 0 ? { span: span.between(field), text: " { 0: " } : { span: field.shrinkToLo(), text: `${at}: ` },
    ),
    { span: fields[fields.length - 1].between(whole.shrinkToHi()), text: " }" },
  ];
  if (alias.kind === "tyAlias" && source.kind === "tupleStruct" && source.fieldSpans.length > 0) {
    diagnostic
      .note("can't use a type alias as tuple pattern")
      .suggestEdits("use struct pattern instead", braced(source.span, source.fieldSpans), "MachineApplicable");
  } else if (alias.kind === "tyAlias" && call?.kind === "call" && call.args.length > 0) {
    const edits = braced(
      call.span,
      call.args.map((arg) => arg.span),
    );
    diagnostic
      .note("can't use a type alias as a constructor")
      .suggestEdits("use struct expression instead", edits, "MachineApplicable");
  } else if (alias.kind === "assocTy" || call?.kind === "call")
    diagnostic.note("can't use a type alias as a constructor");
  else return false;
  return true;
}

function explainStruct(bad: BadPath, struct: Def): boolean {
  const { late, diagnostic, source, span } = bad;
  const { ctor } = struct;
  if (ctor === undefined) return suggestStructSyntax(bad, struct);
  if (suggestPathSeparator(bad, struct)) return true;
  const { module } = late.scope;
  const isCalled = parentExpr(bad)?.kind === "call";
  if (isVisibleIn(ctor.visibility, module) || (struct.flags.shape !== "tuple" && source.kind === "tupleStruct"))
    return true;
  if (source.kind === "tupleStruct")
    diagnostic.message = "cannot match against a tuple struct which contains private fields";
  else if (isCalled) diagnostic.message = "cannot initialize a tuple struct which contains private fields";

  const written =
    source.kind === "tupleStruct" ? source.fieldSpans : isCalled ? struct.members.map((it) => it.span) : [];
  const hidden = struct.members.filter(({ visibility }) => !isVisibleIn(visibility, module));
  if (written.length !== struct.members.length || hidden.length === 0) {
    diagnostic.label(span, "constructor is not visible here due to private fields");
    return true;
  }
  if (late.cx.isLocal(struct)) suggestPublicFields(diagnostic, struct.members);
  const spans = hidden.map((field) => written[struct.members.indexOf(field)]);
  const places = new MultiSpan(spans);
  for (const place of spans) places.label(place, "private field");
  diagnostic.note("constructor is not visible here due to private fields", places);
  return true;
}

/** For a struct, union or variant with named fields that is used as a value or a tuple. */
function suggestStructSyntax(bad: BadPath, def: Def): boolean {
  const { late, diagnostic, source, span, plainLabel, segments } = bad;
  const parent = parentExpr(bad);
  if (def.kind === "struct" && suggestPathSeparator(bad, def)) return true;
  const brace = source.kind === "expr" && parent === undefined ? lookAhead(span, "{") : undefined;
  if (brace !== undefined) {
    const close = textAfter(brace).slice(0, MAX_LITERAL_LENGTH).indexOf("}");
    if (close === -1) {
      diagnostic.label(
        span,
        `you might want to surround a struct literal with parentheses: \`(${pathText(segments)} { /* fields */ })\`?`,
      );
      return true;
    }
    const edits = [
      { span: span.shrinkToLo(), text: "(" },
      { span: brace.withHi(brace.hi + close + 1).shrinkToHi(), text: ")" },
    ];
    diagnostic
      .label(span, plainLabel)
      .suggestEdits("surround the struct literal with parentheses", edits, "MaybeIncorrect");
    return true;
  }
  const call = parent?.kind === "call" ? parent : undefined;
  const whole = source.kind === "tupleStruct" ? source.span : (call?.span ?? span);
  diagnostic.spans.primary = [whole];
  const path = pathText(segments);
  diagnostic.label(late.cx.sourceSpanOf(def), `\`${path}\` defined here`);
  const isPattern = source.kind !== "expr";
  if (def.members.some(({ visibility }) => !isVisibleIn(visibility, late.scope.module))) {
    return true;
  }
  const fields = fieldsText(bad, def, call);
  const pad = fields === "" ? "" : " ";
  diagnostic.suggest(
    whole,
    `use struct ${isPattern ? "pattern" : "literal"} syntax instead`,
    `${path} {${pad}${fields}${pad}}`,
    isPattern ? "MachineApplicable" : "HasPlaceholders",
  );
  return true;
}

function fieldsText({ source }: BadPath, { members }: Def, call: ExprOf<"call"> | undefined): string {
  const written = source.kind === "tupleStruct" ? source.fieldSpans : call?.args.map(({ span }) => span);
  const fallback = source.kind === "expr" ? ": val" : "";
  return members
    .map(({ name }, at) => {
      const text = written?.[at]?.snippet;
      return text === undefined ? name + fallback : text === name ? name : `${name}: ${text}`;
    })
    .join(", ");
}

/** For an enum that is used as a value or a tuple. */
function suggestVariants(bad: BadPath, def: Def): boolean {
  const { late, diagnostic, source, span } = bad;
  const { cx, scope } = late;
  const [found] = findImportCandidates(
    cx,
    { name: def.name, span: cx.root.span.withContext(span.context) },
    "type",
    { ...scope, module: cx.moduleFor(def) },
    (res) => defOfRes(res) === def,
  );
  const prefix = (found?.path ?? [def.name]).filter((name, at) => at > 0 || name !== "crate").join("::");
  const variants = def.members.filter(({ ctor }) => ctor !== undefined);
  const parent = parentExpr(bad);
  const noteDefinition = () => cx.isLocal(def) && diagnostic.note("the enum is defined here", cx.sourceSpanOf(def));
  const offer = (
    message: string,
    texts: readonly string[],
    applicability: "MaybeIncorrect" | "HasPlaceholders" = "MaybeIncorrect",
  ) =>
    diagnostic.suggestAlternatives(
      message,
      texts.toSorted().map((text) => [{ span, text }]),
      applicability,
      "inline",
    );

  if (parent?.kind === "methodCall" || parent?.kind === "field") {
    const { name, span: right } = parent.kind === "field" ? parent.ident : parent.segment.ident;
    if (variants.some((it) => it.name === name && it.flags.shape === (parent.kind === "field" ? "unit" : "tuple"))) {
      diagnostic.suggest(
        span.between(right),
        "use the path separator to refer to a variant",
        "::",
        "MaybeIncorrect",
        "verbose",
      );
      noteDefinition();
      return true;
    }
  }
  if (source.kind === "tupleStruct" || parent?.kind === "call") {
    const tuples = variants.filter(({ flags }) => flags.shape === "tuple").map(({ name }) => `${prefix}::${name}`);
    const verb = source.kind === "expr" ? "to construct" : "to match against";
    offer(`try ${verb} ${agree(tuples.length, "the enum's variant", "one of the enum's variants")}`, tuples);
    const others = def.members.length - tuples.length;
    if (others > 0)
      diagnostic.help(
        `you might have meant ${verb} ${agree(others, "the enum's non-tuple variant", "one of the enum's non-tuple variants")}`,
      );
  } else {
    const bare = variants
      .filter(({ members }) => members.length === 0)
      .map(({ name, flags }) => (flags.shape === "unit" ? `${prefix}::${name}` : `(${prefix}::${name}())`));
    const filled = variants
      .filter(({ members }) => members.length > 0)
      .map(({ name }) => `(${prefix}::${name}(/* fields */))`);
    offer(
      `you might have meant to use ${agree(bare.length, "the following enum variant", "one of the following enum variants")}`,
      bare,
    );
    const available = agree(
      filled.length,
      "variant is available",
      bare.length > 0 ? "variants are also available" : "variants are available",
    );
    offer(`${bare.length > 0 ? "alternatively, " : ""}the following enum ${available}`, filled, "HasPlaceholders");
  }
  noteDefinition();
  return true;
}
