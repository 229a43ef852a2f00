/** Structs, unions and enums. */
import type { Span } from "../../source/span.js";
import type { FieldDef, Generics, Ident, ItemVariant, Variant, VariantData } from "../ast.js";
import { anonConst } from "../build.js";
import * as errors from "../errors/data-types.js";
import { suggestComma } from "../errors/expressions.js";
import { semicolonForBraces } from "../errors/items.js";
import { danglingDocComment, expectedIdentifier, expectedToken, whileParsing } from "../errors/tokens.js";
import { unmatchedAngleBrackets } from "../errors/types.js";
import { isIdent, isPlainIdent } from "../token-classes.js";
import { parseOuterAttributes, parseVisibility } from "./attributes.js";
import { parseGenerics, parseItemName, parseWhereClause } from "./generics.js";
import { failOnConflictMarker } from "./item-recovery.js";
import { Parser, SyntaxFailure } from "./parser.js";
import { parseList, parseTokenTree, skipPastGroup } from "./sequences.js";
import { checkFnStart } from "./signatures.js";
import { parseType } from "./types.js";

function unitData(): VariantData {
  return { kind: "unit", fields: [], isRecovered: false };
}

/** A struct or a union, from its keyword on. */
export function parseStruct(p: Parser): ItemVariant {
  const kind = p.bump().text === "union" ? "union" : "struct";
  const ident = parseItemName(p);
  const generics = parseGenerics(p);
  return { kind, ident, generics, data: parseStructBody(p, kind, ident.span, generics) };
}

function parseStructBody(p: Parser, keyword: string, name: Span, generics: Generics): VariantData {
  const isStruct = keyword === "struct";
  if (isStruct && p.is("(")) {
    const data = parseTupleFields(p);
    parseWhereClause(p, generics);
    p.expectSemicolon();
    return data;
  }
  const misplaced = isStruct && p.isKeyword("where") ? recoverFieldsAfterWhere(p, name, generics) : undefined;
  if (misplaced) return misplaced;
  const hasWhere = parseWhereClause(p, generics) !== undefined;
  if (isStruct && p.eat(";")) return unitData();
  if (p.check("{")) return parseNamedFields(p, keyword, name);
  return hasWhere ? p.unexpected() : p.fail(errors.expectedStructBody(p.token, keyword));
}

/** In `struct S<T> where T: Copy (T);` the fields come last, and would be taken for the arguments of a bound. */
function recoverFieldsAfterWhere(p: Parser, name: Span, generics: Generics): VariantData | undefined {
  let [open, offset] = [0, 0];
  for (; !["{", ";", "eof"].includes(p.peek(offset).kind); offset += p.peek(offset).extent + 1) open = offset;
  const before = p.peek(open - 1);
  if (p.peek(offset).kind !== ";" || p.peek(open).kind !== "(" || !(before.kind === "," || open === 1))
    return undefined;
  const [start, place] = [p.span, p.previousSpan.shrinkToHi()];
  const clause = new Parser(p.session, p.grammar, p.tokens.slice(p.position, p.position + open), p.subject);
  parseWhereClause(clause, generics);
  while (open-- > 0) p.bump();
  const fieldsStart = p.span;
  const data = parseTupleFields(p);
  p.report(errors.whereBeforeTupleFields(clause.from(start), p.from(fieldsStart), name, place));
  p.bump();
  return data;
}

function parseTupleFields(p: Parser): VariantData {
  return { kind: "tuple", fields: parseList(p, "(", parseTupleField), isRecovered: false };
}

function parseTupleField(p: Parser): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const vis = parseVisibility(p, true);
  const field: FieldDef = { node: "field", attrs, vis, ident: undefined, ty: parseType(p), span: p.from(start) };
  if (p.is("=")) skipDefaultValue(p, field);
  return field;
}

function skipDefaultValue(p: Parser, { ty }: FieldDef): void {
  p.bump();
  p.gate("default_field_values", ty.span.shrinkToHi().to(p.grammar.expr(p).span));
}

function parseNamedFields(p: Parser, owner: string, name: Span): VariantData {
  const open = p.position;
  p.bump();
  const fields: FieldDef[] = [];
  const failure = p.attempt(() => {
    while (!p.is("}")) fields.push(parseNamedField(p, owner, name));
  });
  const isRecovered = failure instanceof SyntaxFailure;
  if (isRecovered) {
    whileParsing(failure.diagnostic, name, `this ${owner}`);
    p.report(failure.diagnostic);
  }
  skipPastGroup(p, open);
  return { kind: "struct", fields, isRecovered };
}

/** `start` is that of the member, whose visibility has been read. */
function failOnFunction(p: Parser, owner: string, start: Span): void {
  if (!p.isKeyword("fn") || !checkFnStart(p, false)) return;
  const item = p.speculate(() => p.grammar.item(p, []));
  if (item !== undefined) p.fail(errors.functionAmongFields(start.to(item.span), owner));
}

function parseFieldName(p: Parser, owner: string): Ident {
  const { span: start } = p;
  if (p.isKeyword("struct") && isPlainIdent(p.peek())) p.fail(errors.structAmongFields(start.to(p.peek().span), owner));
  if (p.isKeyword("let") && isPlainIdent(p.peek())) {
    p.report(errors.explainLetInField(expectedIdentifier(p), start.until(p.peek().span)));
    p.bump();
  }
  return p.ident(p.is(","));
}

function parseNamedField(p: Parser, owner: string, name: Span): FieldDef {
  failOnConflictMarker(p);
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const vis = parseVisibility(p);
  failOnFunction(p, owner, start);
  const ident = parseFieldName(p, owner);
  if (p.is("!")) p.fail(errors.macroAmongMembers(p.span, `${owner} fields`));
  if ((p.is(";") || p.is("=")) && isIdent(p.peek()) && !p.span.to(p.peek().span).isMultiline) {
    p.report(errors.suggestFieldColon(expectedToken(p, ":"), p.span));
    p.bump();
  } else p.expect(":");
  const field: FieldDef = { node: "field", attrs, vis, ident, ty: parseType(p), span: p.from(start) };
  if (p.is(":") && isIdent(p.peek())) p.report(errors.singleColonInFieldType(p.span));
  if (p.is("=")) skipDefaultValue(p, field);
  if (!p.eat(",") && !p.is("}")) recoverAfterField(p, owner, name);
  return field;
}

function recoverAfterField(p: Parser, owner: string, name: Span): void {
  const gap = p.previousSpan.shrinkToHi();
  if (p.is(";")) p.report(errors.semicolonAfterField(p.bump().span, owner, name));
  else if (p.is("docComment")) {
    const diagnostic = danglingDocComment(p.bump().span);
    if (!p.eat(",") && !p.is("}")) p.fail(errors.suggestCommaBeforeComment(diagnostic, gap));
    p.report(diagnostic);
  } else if (p.previous.kind === ">" && (p.is(">") || p.is(">>")) && [",", "}"].includes(p.peek().kind)) {
    p.report(unmatchedAngleBrackets(p.span, p.bump().text.length));
    p.eat(",");
  } else {
    const diagnostic = errors.missingCommaAfterField(gap, p.token);
    if (!isIdent(p.token) && !p.is("#")) p.fail(diagnostic);
    p.report(suggestComma(diagnostic, gap));
  }
}

export function parseEnum(p: Parser): ItemVariant {
  const keyword = p.previousSpan;
  if (p.isKeyword("struct") && isIdent(p.peek())) p.report(errors.enumWithStruct(keyword.to(p.bump().span)));
  const ident = parseItemName(p);
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  if (p.is(";")) {
    p.report(semicolonForBraces(p.bump().span));
    return { kind: "enum", ident, generics, variants: [] };
  }
  const open = p.position;
  const variants = p.explaining(
    () => parseList(p, "{", parseVariant),
    (diagnostic) => {
      whileParsing(diagnostic, ident.span, "this enum");
      if (!p.is(":")) return;
      if (diagnostic.children.length === 0 && p.position > open) errors.helpWithVariants(diagnostic);
      errors.suggestStruct(diagnostic, keyword);
    },
  );
  return { kind: "enum", ident, generics, variants: variants.filter((variant) => variant !== undefined) };
}

/** There is none where a type or a macro call, which is reported, stands in its place. */
function parseVariant(p: Parser): Variant | undefined {
  failOnConflictMarker(p);
  const attrs = parseOuterAttributes(p);
  const { token, span: start } = p;
  if (["struct", "enum", "union"].some((word) => p.isKeyword(word)) && isPlainIdent(p.peek())) {
    p.grammar.item(p, []);
    p.report(errors.nestedDataType(token, p.from(start).to(p.is(",") ? p.span : start)));
    return undefined;
  }
  if (isPlainIdent(token) && p.peek().kind === "!") {
    p.bump();
    p.report(errors.macroAmongMembers(p.bump().span, "enum variants"));
    parseTokenTree(p);
    return undefined;
  }
  return p.explaining((): Variant => {
    const vis = parseVisibility(p);
    failOnFunction(p, "enum", start);
    const ident = p.ident(p.is(","));
    const data = p.check("{")
      ? parseNamedFields(p, "struct", ident.span)
      : p.check("(")
        ? parseTupleFields(p)
        : unitData();
    const discriminant = p.eat("=") ? anonConst(p.grammar.expr(p)) : undefined;
    return { node: "variant", attrs, vis, ident, data, discriminant, span: p.from(start) };
  }, errors.helpWithVariants);
}
