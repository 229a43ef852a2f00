/** Help for a path that names the wrong kind of thing, by what it does name and where it stands. */

import { MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { constructorsOf, hasDefaultInNamedCrate } from "../constructors.js";
import type { ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import { defOfRes, isVisibleIn } from "../graph.js";
import { namespaceOf } from "../late/sources.js";
import type { BadPath } from "./bad-paths.js";
import { lookAhead, pathText, pathWithinCrate, textAfter } from "./describe.js";
import { moduleBefore } from "./near-misses.js";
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
  if (def.kind === "assocTy") return explainAssociatedTypeAsConstructor(bad);
  return def.kind === "ctor" && def.parent !== undefined && suggestOtherShape(bad, def.parent);
}

/** The whole of a tuple pattern or a call, which the error is then moved to. */
function widenToUse(bad: BadPath): Span {
  const { diagnostic, source, span } = bad;
  const parent = parentExpr(bad);
  const whole = source.kind === "tupleStruct" ? source.span : parent?.kind === "call" ? parent.span : span;
  diagnostic.spans.primary = [whole];
  return whole;
}

/** A unit constructor written as a tuple, or the reverse. */
function suggestOtherShape(bad: BadPath, owner: Def): boolean {
  const { late, diagnostic, span } = bad;
  const path = pathText(bad.segments);

  diagnostic.label(late.cx.sourceSpanOf(owner), `\`${path}\` defined here`);
  const fields = owner.members.map(() => "_").join(", ");
  if (owner.flags.shape === "unit")
    diagnostic.suggest(widenToUse(bad), "use this syntax instead", path, "MaybeIncorrect");
  else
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
  if (def.kind === "mod" || def.kind === "trait" || call?.snippet === undefined) return false;
  bad.diagnostic.suggest(call.until(right), message, `<${call.snippet}>::`, "MaybeIncorrect", "verbose");
  return true;
}

/** `<T as Trait>::Type(..)`. */
function explainAssociatedTypeAsConstructor({ diagnostic, source, span }: BadPath): boolean {
  const outer = source.kind === "traitItem" ? source.outer : undefined;
  const call = outer?.kind === "expr" && outer.parent?.kind === "call" ? outer.parent : undefined;
  const use =
    outer?.kind === "tupleStruct" ? outer : call && { span: call.span, fieldSpans: call.args.map((arg) => arg.span) };
  if (use === undefined) return false;
  diagnostic.note(`can't use a type alias as ${call ? "a constructor" : "tuple pattern"}`);
  const { fieldSpans } = use;
  const edits = fieldSpans.map((field, at) =>
    at === 0 ? { span: span.between(field), text: " { 0: " } : { span: field.shrinkToLo(), text: `${at}: ` },
  );
  const last = fieldSpans.at(-1);
  edits.push({ span: (last ?? span).between(use.span.shrinkToHi()), text: last === undefined ? " {}" : " }" });
  diagnostic.suggestEdits(`use struct ${call ? "expression" : "pattern"} instead`, edits, "MachineApplicable");
  return true;
}

function explainStruct(bad: BadPath, struct: Def): boolean {
  const { late, diagnostic, source, span } = bad;
  const { ctor } = struct;
  if (ctor === undefined) return suggestStructSyntax(bad, struct);
  const { module } = late.scope;
  const parent = parentExpr(bad);
  if (parent?.kind === "field" || parent?.kind === "methodCall") return suggestStructSyntax(bad, struct);
  const isCalled = parent?.kind === "call";
  const isVisible = isVisibleIn(ctor.visibility, module);
  const isHiddenByImport = isVisible && explainLostConstructor(bad, struct, ctor);
  if (!isHiddenByImport && (isVisible || (struct.flags.shape !== "tuple" && source.kind === "tupleStruct")))
    return true;
  if (source.kind === "tupleStruct")
    diagnostic.message = "cannot match against a tuple struct which contains private fields";
  else if (isCalled) {
    diagnostic.message = "cannot initialize a tuple struct which contains private fields";
    suggestConstructors(bad, struct, parent);
  }
  if (isVisible) return true;

  const written =
    source.kind === "tupleStruct" ? source.fieldSpans : isCalled ? struct.members.map((it) => it.span) : undefined;
  const hidden = struct.members.filter(({ visibility }) => !isVisibleIn(visibility, module));
  if (written?.length !== struct.members.length) {
    diagnostic.label(span, "constructor is not visible here due to private fields");
    return true;
  }
  if (hidden.length === 0) return true;
  if (late.cx.isLocal(struct)) suggestPublicFields(diagnostic, struct.members);
  const spans = hidden.map((field) => written[struct.members.indexOf(field)]);
  const places = new MultiSpan(spans);
  for (const place of spans) places.label(place, "private field");
  diagnostic.note("constructor is not visible here due to private fields", places);
  return true;
}

/** An import that cannot see the fields of a tuple struct passes on its type without its constructor. */
function explainLostConstructor(bad: BadPath, struct: Def, ctor: Def): boolean {
  const { late, diagnostic, ident, span } = bad;
  const module = moduleBefore(bad);
  const by = module && late.cx.findEntry(module, ident.name, "type")?.best?.via?.import;
  if (by === undefined || isVisibleIn(ctor.visibility, by.scope.module)) return false;
  diagnostic
    .note(
      "the type is accessed through this re-export, but the type's constructor is not visible in this import's scope due to private fields",
      by.span,
    )
    .suggest(
      span,
      "the type can be constructed directly, because its fields are available from the current scope",
      ["crate", ...pathWithinCrate(struct)].join("::"),
      "MachineApplicable",
      "verbose",
    );
  return true;
}

/** For a struct, union or variant with named fields that is used as a value or a tuple. */
function suggestStructSyntax(bad: BadPath, def: Def): boolean {
  const { late, diagnostic, source, span, plainLabel, segments } = bad;
  const parent = parentExpr(bad);
  if (suggestPathSeparator(bad, def)) return true;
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
  const whole = widenToUse(bad);
  const path = pathText(segments);
  diagnostic.label(late.cx.sourceSpanOf(def), `\`${path}\` defined here`);
  const { members } = def;
  const isHidden = !late.cx.isLocal(def) && members.some(({ visibility }) => visibility !== "public");
  if (!isHidden && call !== undefined && call.args.length === members.length && members.length > 0) {
    const edits = call.args.map((arg, at) =>
      at === 0
        ? { span: span.between(arg.span), text: `{${members[0].name}: ` }
        : { span: arg.span.shrinkToLo(), text: `${members[at].name}: ` },
    );
    edits.push({ span: call.args[members.length - 1].span.between(whole.shrinkToHi()), text: "}" });
    diagnostic.suggestEdits("use struct literal syntax instead of calling", edits, "HasPlaceholders");
  } else if (!isHidden) {
    const fields = fieldsText(bad, def);
    const [noun, applicability] =
      source.kind === "expr" ? (["literal", "HasPlaceholders"] as const) : (["pattern", "MachineApplicable"] as const);
    diagnostic.suggest(
      whole,
      `use struct ${noun} syntax instead`,
      fields === "" ? `${path} {}` : `${path} { ${fields} }`,
      applicability,
    );
  }
  if (call !== undefined) suggestConstructors(bad, def, call);
  return true;
}

/** The functions that make a value of another crate's type. */
function suggestConstructors({ late: { cx }, diagnostic, span }: BadPath, def: Def, call: ExprOf<"call">): void {
  if (cx.isLocal(def)) return;
  const rank = (name: string) => Number(!name.startsWith("new"));
  const functions = constructorsOf(cx, def).toSorted((a, b) => rank(a.name) - rank(b.name));
  const args = span.shrinkToHi().withHi(call.span.hi);
  const calls = functions.map(({ name, arity }) => [
    { span: args, text: `::${name}(${new Array(arity).fill("_").join(", ")})` },
  ]);
  if (functions.length === 1) {
    const [{ name, arity }] = functions;
    const edits = arity === call.args.length ? [{ span: span.shrinkToHi(), text: `::${name}` }] : calls[0];
    diagnostic.suggestEdits(`you might have meant to use the \`${name}\` associated function`, edits, "MaybeIncorrect");
  } else
    diagnostic.suggestAlternatives(
      "you might have meant to use an associated function to build this type",
      calls,
      "MaybeIncorrect",
    );
  if (!hasDefaultInNamedCrate(cx, def)) return;
  const edits = [
    { span: span.shrinkToLo(), text: "<" },
    { span: args, text: " as std::default::Default>::default()" },
  ];
  diagnostic.suggestEdits("consider using the `Default` trait", edits, "MaybeIncorrect");
}

function fieldsText({ source }: BadPath, { members }: Def): string {
  const written = source.kind === "tupleStruct" ? source.fieldSpans : undefined;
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
  const { cx } = late;
  const prefix = pathToEnum(cx, def)?.join("::");
  if (prefix === undefined) {
    diagnostic.note("you might have meant to use one of the enum's variants");
    return true;
  }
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
    if (variants.some((it) => it.name === name && (parent.kind === "field" || it.flags.shape === "tuple"))) {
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
    const others = variants.length - tuples.length;
    offer(`try ${verb} ${agree(variants.length, "the enum's variant", "one of the enum's variants")}`, tuples);

    if (tuples.length === 0) diagnostic.help(`the enum has no tuple variants ${verb}`);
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

/** The first path to the enum that a search from the crate's root meets, private or not. */
function pathToEnum(cx: ResolveContext, def: Def): readonly string[] | undefined {
  const seen = new Set<Def>();
  const pending = [{ module: cx.rootModule, path: [] as readonly string[] }];
  for (let stop = pending.pop(); stop !== undefined; stop = pending.pop()) {
    for (const { name, namespace, best } of cx.entriesOf(stop.module)) {
      const inner = namespace === "type" ? defOfRes(best?.res) : undefined;
      if (inner === def) return [...stop.path, name];
      if (inner?.kind !== "mod" || inner.crate.isLibrary || seen.has(inner)) continue;
      seen.add(inner);
      pending.push({ module: cx.moduleFor(inner), path: [...stop.path, name] });
    }
  }
  if (!def.crate.isLibrary && !cx.isLocal(def)) return undefined;
  const [exported] = cx.library
    .pathsNamed(def.name)
    .filter((it) => it.export.def === def && !it.path.includes("prelude"));
  return exported?.path ?? [def.crate.name, ...pathWithinCrate(def)];
}
