/** Structs, unions and enums. */
import type { Span } from "../../source/span.js";
import type { FieldDef, Generics, ItemVariant, Variant, VariantData } from "../ast.js";
import { anonConst } from "../build.js";
import { suggestComma } from "../errors/expressions.js";
import * as errors from "../errors/items.js";
import { danglingDocComment, whileParsing } from "../errors/tokens.js";
import { isIdent } from "../token-classes.js";
import { parseOuterAttributes, parseVisibility } from "./attributes.js";
import { parseGenerics, parseWhereClause } from "./generics.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { parseList, skipPastGroup } from "./sequences.js";
import { checkFnStart } from "./signatures.js";
import { parseType } from "./types.js";

function unitData(): VariantData {
  return { kind: "unit", fields: [], isRecovered: false };
}

export function parseStruct(p: Parser, kind: "struct" | "union"): ItemVariant {
  const ident = p.ident();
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
  const hasWhere = parseWhereClause(p, generics) !== undefined;
  if (isStruct && p.eat(";")) return unitData();
  if (p.check("{")) return parseNamedFields(p, keyword, name);
  return hasWhere ? p.unexpected() : p.fail(errors.expectedStructBody(p.token, keyword));
}

function parseTupleFields(p: Parser): VariantData {
  return { kind: "tuple", fields: parseList(p, "(", parseTupleField), isRecovered: false };
}

function parseTupleField(p: Parser): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const vis = parseVisibility(p, true);
  return { node: "field", attrs, vis, ident: undefined, ty: parseType(p), span: p.from(start) };
}

function parseNamedFields(p: Parser, owner: string, name: Span): VariantData {
  const open = p.position;
  p.bump();
  const fields: FieldDef[] = [];
  const failure = p.attempt(() => {
    while (!p.is("}")) fields.push(parseNamedField(p, owner));
  });
  const isRecovered = failure instanceof SyntaxFailure;
  if (isRecovered) {
    whileParsing(failure.diagnostic, name, `this ${owner}`);
    p.report(failure.diagnostic);
  }
  skipPastGroup(p, open);
  return { kind: "struct", fields, isRecovered };
}

function failOnFunction(p: Parser, owner: string): void {
  if (!p.isKeyword("fn") || !checkFnStart(p, false)) return;
  const item = p.speculate(() => p.grammar.item(p, []));
  if (item !== undefined) p.fail(errors.functionAmongFields(item.span, owner));
}

function parseNamedField(p: Parser, owner: string): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const vis = parseVisibility(p);
  failOnFunction(p, owner);
  const ident = p.ident(false);
  p.expect(":");
  const field: FieldDef = { node: "field", attrs, vis, ident, ty: parseType(p), span: p.from(start) };
  if (p.eat("=")) p.gate("default_field_values", p.previousSpan.to(p.grammar.expr(p).span));
  if (p.eat(",") || p.is("}")) return field;
  if (p.is(";")) p.fail(errors.semicolonAfterField(p.span, owner));
  if (p.is("docComment")) {
    p.report(danglingDocComment(p.bump().span));
    p.eat(",");
    return field;
  }
  const gap = p.previousSpan.shrinkToHi();
  const diagnostic = errors.missingCommaAfterField(gap, p.token);
  if (!isIdent(p.token) && !p.is("#")) p.fail(diagnostic);
  p.report(suggestComma(diagnostic, gap));
  return field;
}

export function parseEnum(p: Parser): ItemVariant {
  const ident = p.ident();
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  if (p.is(";")) {
    p.report(errors.semicolonForBraces(p.bump().span));
    return { kind: "enum", ident, generics, variants: [] };
  }
  const variants = p.explaining(
    () => parseList(p, "{", parseVariant),
    (diagnostic) => whileParsing(diagnostic, ident.span, "this enum"),
  );
  return { kind: "enum", ident, generics, variants };
}

function parseVariant(p: Parser): Variant {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  return p.explaining((): Variant => {
    const vis = parseVisibility(p);
    failOnFunction(p, "enum");
    const ident = p.ident(false);
    const data = p.check("{")
      ? parseNamedFields(p, "struct", ident.span)
      : p.check("(")
        ? parseTupleFields(p)
        : unitData();
    const discriminant = p.eat("=") ? anonConst(p.grammar.expr(p)) : undefined;
    return { node: "variant", attrs, vis, ident, data, discriminant, span: p.from(start) };
  }, errors.helpWithVariants);
}
