/** Items, and the modules, traits and impls that hold them. */
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { SourceFile } from "../../source/file.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Delimited, Item, ItemCommon, ItemVariant, Path, Safety, TyNode, Visibility } from "../ast.js";
import { emptyGenerics, errorExpr, errorType, wordAttribute } from "../build.js";
import * as errors from "../errors/items.js";
import { expectedOneOf } from "../errors/tokens.js";
import { typeAsTrait } from "../errors/types.js";
import { describeItem, describeItemWithArticle } from "../item-kinds.js";
import { tokenize } from "../lexer/lexer.js";
import { pathNames } from "../paths.js";
import { beginsType, isIdent, isKeyword, isPlainIdent, wordSet } from "../token-classes.js";
import { parseInnerAttributes, parseOuterAttributes, parseVisibility } from "./attributes.js";
import { parseEnum, parseStruct } from "./data-types.js";
import { atGenericParams, parseBounds, parseGenerics, parseItemName, parseWhereClause } from "./generics.js";
import { parseExternCrate, parseIdentOrUnderscore, parseUseTree } from "./imports.js";
import { atLoneName, failOnConflictMarker, failOnMissingKeyword, recoverItemKeyword } from "./item-recovery.js";
import { parseExpr } from "./operators.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { checkPath, parsePath } from "./paths.js";
import { parseQualifiers, TAKES_QUALIFIERS, UNQUALIFIED } from "./qualifiers.js";
import { compact, parseMacroCall, parseTokenTree, skipPastGroup } from "./sequences.js";
import { atUnsafeExternBlock, checkFnStart, parseAbi, parseFnDecl, parseFnHeader, parseSafety } from "./signatures.js";
import { parseBlock } from "./statements.js";
import { parseReturnType, parseType } from "./types.js";

/** Where an item stands. In a `block`, a macro call is a statement rather than an item. */
export type ItemPlace = "module" | "block" | "trait" | "impl" | "extern";

/** What is known of an item before its keyword. Its rule adds inner attributes, and may end its header early. */
interface Head {
  readonly attrs: Attribute[];
  readonly vis: Visibility;
  readonly start: Span;
  readonly place: ItemPlace;
  headerSpan: Span | undefined;
}

/** Expansion measures the depth of the tree, and an item this short cannot add much to it. */
const MAX_PLAIN_TOKENS = 1000;

/** The whole of such an item stands for its header if a macro's caller gave the name. */
const ENDS_HEADER_AT_NAME = wordSet<Item["kind"]>("struct union enum typeAlias mod macroRules");

export function parseItem(p: Parser, place: ItemPlace, attrs = parseOuterAttributes(p)): Item | undefined {
  if (p.token.fragment?.kind === "item") {
    const item = p.fragment((inner) => parseItem(inner, place === "block" ? "module" : place));
    item?.attrs.unshift(...attrs);
    return item;
  }
  if (attrs.length === 0 && (p.is("}") || p.is("eof"))) return undefined;
  failOnConflictMarker(p);
  const { span: start, position, expandables } = p;
  const vis = parseVisibility(p);
  const rule = plainRuleAt(p);
  const qualifiers = rule ? UNQUALIFIED : parseQualifiers(p);
  const head: Head = { attrs, vis, start, place, headerSpan: undefined };
  const variant = (rule ?? parseItemKind)(p, head);
  const qualifier = qualifiers.defaultSpan ?? qualifiers.finalSpan;
  const word = qualifiers.defaultSpan ? "default" : "final";
  if (variant === undefined) {
    if (vis.kind !== "inherited") p.report(errors.visibilityWithoutItem(vis.span));
    if (qualifier) p.report(errors.qualifierWithoutItem(qualifier, word));
    if (place !== "block" && attrs.length > 0 && (place === "module" || !attrs[attrs.length - 1].isDocComment)) {
      p.fail(errors.attributeWithoutItem(attrs, p.is(";") ? p.span : undefined));
    }
    return undefined;
  }
  const span = p.from(start);
  const { defaultSpan, finalSpan, restriction } = qualifiers;
  const headerSpan = head.headerSpan ?? span;
  const isPlain = p.expandables === expandables && p.position - position <= MAX_PLAIN_TOKENS;
  const item = joinItem(
    { node: "item", attrs, vis, defaultSpan, finalSpan, restriction, span, headerSpan, isPlain },
    variant,
  );
  if ("data" in item || item.kind === "enum") item.headerSpan = headerThrough(start, item.generics.span, span);
  if (
    start.fromExpansion &&
    ENDS_HEADER_AT_NAME.has(item.kind) &&
    "ident" in item &&
    place !== "trait" &&
    place !== "impl" &&
    !span.contains(item.ident.span)
  )
    item.headerSpan = span;
  if (qualifier && !TAKES_QUALIFIERS.includes(item.kind)) {
    p.report(errors.inappropriateQualifier(qualifier, word, describeItemWithArticle(item)));
    item.defaultSpan = item.finalSpan = undefined;
  }
  if (item.kind === "impl" && item.trait === undefined && item.defaultSpan) {
    p.report(errors.qualifiedInherentImpl(item.selfTy.span, item.defaultSpan, "default"));
    item.defaultSpan = undefined;
  }
  return item;
}

/** Functions and impls are most of a crate's items, and a literal makes them smaller and sooner than copying does. */
function joinItem(common: ItemCommon, variant: ItemVariant): Item {
  const { node, attrs, vis, defaultSpan, finalSpan, restriction, span, headerSpan, isPlain } = common;
  if (variant.kind === "fn") {
    const { kind, ident, generics, sig, body, deletedSpan } = variant;
    // biome-ignore format: a table
    return {
      node, attrs, vis, defaultSpan, finalSpan, restriction, span, headerSpan, isPlain,
      kind, ident, generics, sig, body, deletedSpan,
    };
  }
  if (variant.kind === "impl") {
    const { kind, generics, safety, negativeSpan, trait, selfTy, items } = variant;
    // biome-ignore format: a table
    return {
      node, attrs, vis, defaultSpan, finalSpan, restriction, span, headerSpan, isPlain,
      kind, generics, safety, negativeSpan, trait, selfTy, items,
    };
  }
  return Object.assign(common, variant);
}

/** From `start` through `end`, unless a macro put `end` outside the item. */
function headerThrough(start: Span, end: Span, whole: Span): Span {
  return whole.contains(end) && start.context === end.context ? start.to(end) : whole;
}

/** The rule for one of the commonest items, if its keyword stands here without qualifiers. */
function plainRuleAt(p: Parser): ((p: Parser, head: Head) => ItemVariant) | undefined {
  if (!p.is("ident")) return undefined;
  switch (p.token.text) {
    case "fn":
      return parseFunction;
    case "trait":
      return parseTrait;
    case "impl":
      return p.peek().kind === "(" ? undefined : parseImpl;
    case "struct":
      return parseStruct;
    case "type":
      return parseTypeAlias;
    default:
      return undefined;
  }
}

function parseItemKind(p: Parser, head: Head): ItemVariant | undefined {
  const next = p.peek();
  if (p.eatKeyword("use")) {
    const tree = parseUseTree(p);
    p.explaining(
      () => p.expectSemicolon(),
      (diagnostic) => errors.noteEndOfUse(diagnostic, tree.kind),
    );
    return { kind: "use", tree };
  }
  const isConstTrait = p.isKeyword("const") && /^(trait|impl)$/.test(p.peek(isKeyword(next, "unsafe") ? 2 : 1).text);
  if (isConstTrait) {
    p.gate("const_trait_impl", p.bump().span);
    return parseItemKind(p, head);
  }
  if (!(isKeyword(p.previous, "default") && p.isKeyword("pub")) && checkFnStart(p, false))
    return parseFunction(p, head);
  if (p.eatKeyword("extern"))
    return p.eatKeyword("crate") ? parseExternCrate(p) : parseForeignModule(p, head, undefined);
  if (atUnsafeExternBlock(p)) {
    const safety = parseSafety(p);
    p.bump();
    return parseForeignModule(p, head, safety);
  }
  const isSafetyWord = p.isKeyword("unsafe") || p.isKeyword("safe");
  const beginsClosure = next.kind === "|" || next.kind === "||" || isKeyword(next, "move");
  if ((p.checkKeyword("static") && !beginsClosure) || (isSafetyWord && isKeyword(next, "static")))
    return parseStatic(p, head);
  if (p.isKeyword("const") && next.kind !== "{" && next.fragment?.kind !== "block" && !beginsClosure)
    return parseConst(p, head);
  if (p.checkKeyword("trait") || atTraitQualifier(p)) return parseTrait(p, head);
  if (p.checkKeyword("impl") || (p.isKeyword("unsafe") && isKeyword(next, "impl"))) return parseImpl(p, head);
  if (p.isKeyword("unsafe") && isKeyword(next, "mod")) p.report(errors.unsafeModule(p.bump().span));
  if (p.eatKeyword("mod")) return parseModule(p, head);
  if (p.checkKeyword("type")) return parseTypeAlias(p, head);
  if (p.eatKeyword("enum")) return parseEnum(p);
  if (p.checkKeyword("struct") || (p.checkKeyword("union") && isPlainIdent(next))) return parseStruct(p);
  if (p.eatKeyword("macro")) return parseDeclarativeMacro(p, head);
  if (p.checkKeyword("macro_rules") && (isIdent(next) || (next.kind === "!" && isIdent(p.peek(2)))))
    return parseMacroRules(p, head);
  const isPublic = head.vis.kind === "public";
  if (atLoneName(p) && (isPublic || (head.place !== "block" && checkPath(p)))) {
    if (recoverItemKeyword(p, isPublic)) return parseItemKind(p, head);
    if (isPlainIdent(p.token)) failOnMissingKeyword(p);
    if (isPublic) return undefined;
  }
  if (head.place === "block" || !checkPath(p)) return undefined;
  const path = parsePath(p, "mod");
  p.expect("!");
  const call = p.explaining(
    () => parseMacroCall(p, path),
    (diagnostic) =>
      isIdent(p.token) &&
      findBestMatch(["macro_rules"], pathNames(path), 2) &&
      errors.suggestMacroRules(diagnostic, path.span),
  );
  finishItemMacro(p, call.args);
  if (head.vis.kind !== "inherited") p.report(errors.visibilityOnMacro(head.vis.span, false));
  return { kind: "macroCall", call };
}

function finishItemMacro(p: Parser, { delimiter, open, close }: Delimited): void {
  if (delimiter !== "{" && !p.eat(";")) p.report(errors.itemMacroWithoutSemicolon(open, close));
}

function parseMacroRules(p: Parser, head: Head): ItemVariant {
  const keyword = p.bump().span;
  if (!p.eat("!")) p.report(errors.macroRulesWithoutBang(keyword));
  const ident = p.ident();
  head.headerSpan = p.from(head.start);
  if (p.check("!")) p.report(errors.bangAfterMacroName(p.bump().span));
  const body = parseTokenTree(p);
  finishItemMacro(p, body);
  if (head.vis.kind !== "inherited") p.report(errors.visibilityOnMacro(head.vis.span, true));
  return { kind: "macroRules", ident, body };
}

/** Turning its feature on declines, so the item is always an error, and only its name matters. */
function parseDeclarativeMacro(p: Parser, head: Head): ItemVariant {
  const ident = p.ident();
  if (p.is("(")) p.skipTree();
  const body = parseTokenTree(p);
  p.gate("decl_macro", p.from(head.start));
  return {
    kind: "macroRules",
    ident,
    body: { ...body, tokens: tokenize(p.session, new SourceFile("", "($($t:tt)*) => {}", 2021)) },
  };
}

function parseFunction(p: Parser, head: Head): ItemVariant {
  const header = parseFnHeader(p);
  const keyword = p.previousSpan;
  const ident = parseItemName(p);
  const generics = parseGenerics(p);
  if (p.isKeyword("for")) p.fail(errors.fnForImpl(keyword));
  const decl = parseFnDecl(
    p,
    head.place === "trait" ? "traitMethod" : head.place === "impl" ? "implMethod" : "required",
    true,
  );
  parseWhereClause(p, generics);
  head.headerSpan = p.from(head.start);
  const sig = { header, decl, span: head.headerSpan };
  const fn: Extract<ItemVariant, { kind: "fn" }> = {
    kind: "fn",
    ident,
    generics,
    sig,
    body: undefined,
    deletedSpan: undefined,
  };
  const mayLackBody = head.place === "trait" || head.place === "extern";
  if (p.takeIf(mayLackBody ? p.check(";") : p.is(";"))) {
    sig.span = p.from(head.start);
    head.headerSpan = sig.span;
    return fn;
  }
  if (p.check("{") || p.token.fragment?.kind === "block") {
    fn.body = parseBlock(p, head.attrs);
    return fn;
  }
  if (p.is("=") && (isKeyword(p.peek(), "delete") || p.peek().kind === "!") && p.peek(2).kind === ";") {
    const deletedSpan = p.bump().span.to(p.bump().span);
    p.bump();
    p.gate("omit_unsatisfiable_members", deletedSpan);
    return { ...fn, deletedSpan };
  }
  if (p.is("->") && generics.hasWhere) {
    const diagnostic = expectedOneOf(p);
    const arrow = p.span;
    if (p.speculate(() => parseReturnType(p, true)))
      errors.suggestReturnTypeFirst(diagnostic, p.from(arrow), decl.outputSpan.shrinkToHi());
    p.fail(diagnostic);
  }
  if (p.is("=")) {
    const equals = p.bump().span;
    parseExpr(p);
    p.expectSemicolon();
    p.report(errors.expressionAsBody(equals, p.previousSpan));
    const span = p.from(equals);
    return {
      ...fn,
      body: {
        node: "block",
        stmts: [{ node: "stmt", kind: "expr", expr: errorExpr(span), span }],
        isUnsafe: false,
        span,
      },
    };
  }
  if (p.is("}") && !(mayLackBody && p.previousSpan.to(p.span).isMultiline)) {
    p.report(expectedOneOf(p).label(ident.span, "while parsing this `fn`"));
    return fn;
  }
  p.recoverOrFail();
  return fn;
}

/** A missing type is inferred, and reported by type checking, which can suggest the right one. */
function parseItemType(p: Parser, keyword: string): TyNode {
  const hasColon = p.eat(":");
  if (hasColon && !p.check("=") && !p.check(";") && !p.isKeyword("where")) return parseType(p);
  const ty: TyNode = { node: "ty", kind: "infer", span: p.previousSpan.shrinkToHi() };
  // rustc keeps one such error for a place, so a macro that repeats the item leaves the later ones to type checking.
  if (p.lastUntypedItem?.equals(ty.span) !== true)
    p.session.stash(ty, errors.missingItemType(ty.span, keyword, hasColon));
  p.lastUntypedItem = ty.span;
  return ty;
}

function parseStatic(p: Parser, head: Head): ItemVariant {
  const safety = parseSafety(p);
  p.bump();
  const mutable = p.eatKeyword("mut");
  const ident = p.ident();
  if (p.is("<") && p.mayRecover) p.report(errors.genericStatic(parseGenerics(p).span));
  const ty = parseItemType(p, mutable ? "static mut" : "static");
  head.headerSpan = p.from(head.start);
  const value = p.eat("=") ? parseExpr(p) : undefined;
  p.expectSemicolon();
  return { kind: "static", ident, mutable, safety, ty, value };
}

function parseConst(p: Parser, head: Head): ItemVariant {
  const keyword = p.bump().span;
  if (p.isKeyword("mut")) p.report(errors.mutableConst(p.bump().span, keyword));
  else if (p.isKeyword("let")) p.report(errors.constWithLet(keyword.to(p.bump().span)));
  const ident = parseIdentOrUnderscore(p);
  const generics = parseGenerics(p);
  if (!generics.span.isEmpty) p.gate("generic_const_items", generics.span);
  const ty = parseItemType(p, "const");
  head.headerSpan = p.from(head.start);
  const before = parseWhereClause(p, generics);
  const value = p.eat("=") ? parseExpr(p) : undefined;
  const clause = parseWhereClause(p, generics) ?? before;
  if (clause) p.gate("generic_const_items", clause);
  p.expectSemicolon();
  if (head.place !== "extern") return { kind: "const", ident, generics, ty, value };
  p.report(errors.externConst(ident.span, head.start.until(ident.span)));
  return { kind: "static", ident, mutable: false, safety: undefined, ty, value };
}

function parseTypeAlias(p: Parser, head: Head): ItemVariant {
  p.bump();
  const ident = parseItemName(p);
  const generics = parseGenerics(p);
  head.headerSpan = p.from(head.start);
  const bounds = p.eat(":") ? parseBounds(p) : [];
  if (head.place === "trait" && bounds.length > 0) head.headerSpan = p.from(head.start);
  const whereBeforeSpan = parseWhereClause(p, generics);
  const ty = p.eat("=") ? parseType(p) : undefined;
  const whereAfterSpan = parseWhereClause(p, generics);
  p.expectSemicolon();
  return { kind: "typeAlias", ident, generics, bounds, ty, whereBeforeSpan, whereAfterSpan };
}

function atTraitQualifier(p: Parser): boolean {
  const offset = p.isKeyword("unsafe") ? 1 : 0;
  const word = p.peek(offset);
  if (offset === 1 && isKeyword(word, "trait")) return true;
  p.checkKeyword("auto");
  return (isKeyword(word, "auto") || isKeyword(word, "overlappable")) && isKeyword(p.peek(offset + 1), "trait");
}

function parseTrait(p: Parser, head: Head): ItemVariant {
  const safety = parseSafety(p);
  const isAuto = p.eatKeyword("auto");
  if (p.isKeyword("overlappable")) head.attrs.push(overlappableAttribute(p));
  p.expectKeyword("trait");
  const ident = parseItemName(p);
  const generics = parseGenerics(p);
  const colon = p.eat(":") ? p.previousSpan : undefined;
  const bounds = colon ? parseBounds(p) : [];
  head.headerSpan = p.from(head.start);
  if (!p.eat("=")) {
    parseWhereClause(p, generics);
    const items = parseItemList(p, head, "trait");
    if (isAuto) p.gate("auto_traits", p.from(head.start));
    return { kind: "trait", ident, generics, safety, isAuto, bounds, items };
  }
  if (colon) p.report(errors.boundsOnTraitAlias(colon.to(head.headerSpan.shrinkToHi())));
  const aliased = parseBounds(p);
  parseWhereClause(p, generics);
  p.expectSemicolon();
  const whole = p.from(head.start);
  if (isAuto) p.report(errors.qualifiedTraitAlias(whole, "auto"));
  if (safety) p.report(errors.qualifiedTraitAlias(whole, "unsafe"));
  p.gate("trait_alias", whole);
  return { kind: "traitAlias", ident, generics, bounds: aliased };
}

/** The `#[marker]` that the draft keyword `overlappable` stands for. */
function overlappableAttribute(p: Parser): Attribute {
  const { span } = p.bump();
  p.expandables++;
  p.gate("draft_spellings", span);
  return wordAttribute("marker", span);
}

function parseImpl(p: Parser, head: Head): ItemVariant {
  let safety = parseSafety(p);
  p.bump();
  const generics = atGenericParams(p) ? parseGenerics(p) : emptyGenerics(p.previousSpan.shrinkToHi());
  if (p.isKeyword("const")) p.gate("const_trait_impl", p.bump().span);
  let negativeSpan = p.check("!") && beginsType(p.peek()) ? p.bump().span : undefined;
  const lacksTrait = p.isKeyword("for") && p.peek().kind !== "<";
  if (lacksTrait) {
    const missing = p.previousSpan.between(p.span);
    p.fail(errors.missingTraitInImpl(missing, missing.to(p.span)));
  }
  p.implGenerics = generics;
  const first = parseType(p);
  const hasFor = p.eatKeyword("for");
  const gap = p.previousSpan.between(p.span);
  let second: TyNode | undefined;
  if (p.is("..")) second = errorType(p.bump().span);
  else if (hasFor || beginsType(p.token)) second = parseType(p);
  p.implGenerics = undefined;
  const selfTy = second ?? first;
  parseWhereClause(p, generics);
  head.headerSpan = p.from(head.start);
  const items = parseItemList(p, head, "impl");
  if (second && !hasFor) p.report(errors.missingForInImpl(gap));
  const trait = second && traitOfImpl(p, first);
  if (trait === undefined) {
    if (safety) p.report(errors.qualifiedInherentImpl(selfTy.span, safety.span, "unsafe"));
    if (negativeSpan) p.report(errors.qualifiedInherentImpl(selfTy.span, negativeSpan, "negative"));
    safety = negativeSpan = undefined;
  }
  return { kind: "impl", generics, safety, negativeSpan, trait, selfTy, items };
}

function traitOfImpl(p: Parser, ty: TyNode): Path {
  if (ty.kind === "path" && ty.qself === undefined) return ty.path;
  const bound = ty.kind === "implTrait" ? ty.bounds.at(0) : undefined;
  return p.fail(bound ? errors.extraImplKeyword(ty.span.until(bound.span), ty.span) : typeAsTrait(ty.span));
}

function parseForeignModule(p: Parser, head: Head, safety: Safety): ItemVariant {
  const abi = parseAbi(p);
  head.headerSpan = p.from(head.start);
  return { kind: "foreignMod", safety, abi, items: parseItemList(p, head, "extern") };
}

/** The item as a member of a trait, an impl or an `extern` block. One that cannot be is reported. */
export function asMember(p: Parser, item: Item, place: ItemPlace): Item | undefined {
  if (item.kind === "fn" || item.kind === "const" || item.kind === "typeAlias" || item.kind === "macroCall")
    return item;
  if (item.kind !== "static") {
    p.report(errors.unsupportedInList(headOf(item.span), describeItem(item), place === "extern"));
    return undefined;
  }
  if (place === "extern") return item;
  p.report(errors.associatedStatic(item.span));
  return { ...item, kind: "const", generics: emptyGenerics(item.ident.span.shrinkToHi()) };
}

/** The text before the first `{`. */
function headOf(span: Span): Span {
  const head = /^[^{]*?(?=\s*(\{|$))/.exec(span.snippet ?? "")?.[0];
  return head && !head.includes("\n") ? span.withHi(span.lo + head.length) : span;
}

function parseItemList(p: Parser, head: Head, place: ItemPlace): Item[] {
  const { position: open, span: openSpan } = p;
  const items: Item[] = [];
  if (p.is(";")) {
    p.report(errors.semicolonForBraces(p.bump().span));
    return items;
  }
  p.expect("{");
  parseInnerAttributes(p, head.attrs);
  const closeSpan = p.tokens[open + p.tokens[open].extent].span;
  while (!p.check("}")) {
    if (p.is("docComment") && p.peek().kind === "}") {
      p.report(errors.docCommentEndsList(p.bump().span));
      break;
    }
    const item = p.attempt(() => parseItem(p, place));
    if (item instanceof SyntaxFailure) p.report(errors.labelItemList(item.diagnostic, openSpan, closeSpan));
    else if (item === undefined) p.report(errors.nonItemInList(p.token, p.previous, openSpan, closeSpan));
    else {
      const member = asMember(p, item, place);
      if (member) items.push(member);
      continue;
    }
    break;
  }
  skipPastGroup(p, open);
  return compact(items);
}

function parseModule(p: Parser, head: Head): ItemVariant {
  const ident = p.ident();
  p.expandables++;
  const module = { kind: "mod", ident, failedToLoad: false } as const;
  if (p.eat(";")) return { ...module, items: [], isInline: false, innerSpan: ident.span, injectUseSpan: ident.span };
  head.headerSpan = p.from(head.start);
  p.expect("{");
  return { ...module, isInline: true, ...parseModuleBody(p, head.attrs, "}") };
}

export interface ModuleBody {
  readonly items: Item[];
  readonly innerSpan: Span;
  readonly injectUseSpan: Span;
}

/** The inside of a module, through `end`. Its inner attributes are added to `attrs`. */
export function parseModuleBody(p: Parser, attrs: Attribute[], end: "}" | "eof"): ModuleBody {
  const start = p.span;
  parseInnerAttributes(p, attrs);
  const injectUseSpan = p.span.shrinkToLo();
  const items: Item[] = [];
  for (;;) {
    while (p.is(";")) p.report(errors.straySemicolon(p.bump(), bracedKindOf(items.at(-1))));
    const item = parseItem(p, "module");
    if (item === undefined) break;
    items.push(item);
  }
  if (!p.is(end)) p.fail(errors.expectedItem(p.token, p.peek()));
  p.takeIf(end === "}");
  return { items, innerSpan: p.previousSpan.isDummy ? start : p.from(start), injectUseSpan };
}

function bracedKindOf(item: Item | undefined): string | undefined {
  if (item?.kind === "struct") return "braced struct";
  return item && ["enum", "trait", "union", "fn", "mod", "impl"].includes(item.kind) ? describeItem(item) : undefined;
}
