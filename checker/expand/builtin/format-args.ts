/** `format_args!`: checks the string's placeholders against the arguments, and captures the variables that it names. */
import { Span } from "../../source/span.js";
import type { Expr, FormatArgument, FormatPlaceholder, FormatTrait } from "../../syntax/ast.js";
import { errorExpr, makeExpr, pathExpr } from "../../syntax/build.js";
import { expectedOneOf, expectedToken } from "../../syntax/errors/tokens.js";
import { ESCAPE, unescapeText } from "../../syntax/literal.js";
import { parseLiteral } from "../../syntax/parser/literals.js";
import { parseExpr } from "../../syntax/parser/operators.js";
import type { Parser } from "../../syntax/parser/parser.js";
import { pathOf, soleIdent } from "../../syntax/paths.js";
import { isIdent } from "../../syntax/token-classes.js";
import * as errors from "../errors/formats.js";
import { argumentParser, type BuiltinCall, fail, isErroneous, stringOf } from "./arguments.js";
import { findForeignFormat } from "./foreign-formats.js";
import { type ArgumentRef, type Placeholder, parseFormatString, type Range } from "./format-string.js";

const TRAITS: ReadonlyMap<string, FormatTrait> = new Map([
  ["", "Display"],
  ["?", "Debug"],
  ["x?", "Debug"],
  ["X?", "Debug"],
  ["e", "LowerExp"],
  ["E", "UpperExp"],
  ["o", "Octal"],
  ["p", "Pointer"],
  ["b", "Binary"],
  ["x", "LowerHex"],
  ["X", "UpperHex"],
]);

function parseArguments(p: Parser): FormatArgument[] {
  const args: FormatArgument[] = [];
  const names = new Map<string, Span>();
  while (!p.is("eof")) {
    if (!p.eat(",")) {
      const diagnostic = args.length === 0 ? expectedToken(p, ",") : expectedOneOf(p);
      if (!p.takeIf(p.is(".") || p.is("<") || p.is(";"))) fail(diagnostic);
      p.report(diagnostic);
    }
    if (p.is("eof")) break;
    if (isIdent(p.token) && p.peek().kind === "=") {
      const name = p.anyIdent();
      p.bump();
      const expr = parseExpr(p);
      const previous = names.get(name.name);
      if (previous) p.report(errors.duplicateArgument(name, previous));
      else args.push({ kind: "named", name, expr });
      names.set(name.name, previous ?? name.span);
      continue;
    }
    const expr = parseExpr(p);
    if (args.at(-1)?.kind === "named") fail(errors.positionalAfterNamed(expr.span, args));
    args.push({ kind: "positional", name: undefined, expr });
  }
  return args;
}

/** Where each unit of a string literal's value begins in its source, and last, where its closing quote is. */
function sourceOffsets(source: string): number[] {
  const starts: number[] = [];
  let at = 1;
  for (const { 0: escaped, index } of source.matchAll(ESCAPE)) {
    while (at < index) starts.push(at++);
    for (let left = unescapeText(escaped).length; left > 0; left--) starts.push(at);
    at += escaped.length;
  }
  while (at < source.length) starts.push(at++);
  return starts;
}

/** Finds the source of a stretch of a string's value, if the string is a literal that the source spells out. */
function locatorOf(template: Expr, value: string): ((range: Range) => Span) | undefined {
  const { span } = template;
  const source = span.snippet ?? "";
  const opening = /^(r#*)?"/.exec(source)?.[0].length;
  if (opening === undefined || template.kind !== "literal" || source !== template.text) return undefined;
  const starts = source[0] === "r" || source.length === value.length + 2 ? undefined : sourceOffsets(source);
  const sourceOffset = (offset: number): number => span.lo + (starts?.[offset] ?? offset + opening);
  // A line continuation after the stretch is no part of it, but all of an escape that ends it is.
  const sourceEnd = (to: number) =>
    sourceOffset(to - 1) + (starts && source[starts[to - 1]] === "\\" ? starts[to] - starts[to - 1] : 1);
  return ({ from, to }) =>
    new Span(
      span.file,
      sourceOffset(from),
      to > from ? Math.max(sourceOffset(from), sourceEnd(to)) : sourceOffset(to),
      span.context,
    );
}

/** The places where the string names the variable that `argument` passes by position, with the spaces after each. */
function capturesOf({ kind, expr }: FormatArgument, placeholders: readonly Placeholder[], text: string): Range[] {
  const name = kind === "positional" && expr.kind === "path" ? soleIdent(expr.path)?.name : undefined;
  return placeholders.flatMap(({ argument }) =>
    argument.kind === "name" && argument.name === name
      ? { from: argument.from, to: argument.to + text.slice(argument.to).search(/\S/) }
      : [],
  );
}

/** `ending` is what the macro adds to the string. */
export function formatArgs(builtin: BuiltinCall, ending = ""): Expr {
  const { session } = builtin.cx;
  const p = argumentParser(builtin);
  if (p.is("eof")) fail(errors.missingFormatString(builtin.span));
  const written = (p.token.literal?.kind === "str" ? parseLiteral(p) : undefined) ?? parseExpr(p);
  const args = parseArguments(p);
  const isDirect = written.kind === "literal";
  const template = builtin.evaluate(written);
  if (isErroneous(template)) return errorExpr(builtin.span);
  const text = stringOf(template) ?? fail(errors.formatNotLiteral(template, written, args.length));
  const locate = locatorOf(template, text);
  const parsed = parseFormatString(text);
  if (!Array.isArray(parsed)) fail(errors.invalidFormatString(parsed, { text, locate, span: template.span }, args));
  const explicit = args.length;
  const byName = new Map(args.map(({ name }, index) => [name?.name, index]));
  const used = new Set<number>();
  const placeholders: FormatPlaceholder[] = [];
  const invalid: errors.InvalidReference[] = [];
  const indexOf = (reference: ArgumentRef): number => {
    if (reference.kind !== "name") return reference.index < explicit ? reference.index : -1;
    const index = byName.get(reference.name);
    if (index !== undefined) return index;
    byName.set(reference.name, args.length);
    const from = text[reference.from] === "." ? reference.from + 1 : reference.from;
    const name = { name: reference.name, span: locate?.({ from, to: from + reference.name.length }) ?? template.span };
    if (!isDirect) session.report(errors.cannotCapture(name));
    return args.push({ kind: "captured", name, expr: isDirect ? pathExpr(pathOf(name)) : errorExpr(name.span) }) - 1;
  };
  for (const placeholder of parsed) {
    const span = locate?.(placeholder);
    const trait = TRAITS.get(placeholder.type);
    if (trait === undefined)
      session.report(errors.unknownFormatTrait(placeholder.type, locate?.(placeholder.typeRange), template.span));
    for (const reference of [placeholder.argument, ...placeholder.counts]) {
      const isCount = reference !== placeholder.argument;
      const argument = indexOf(reference);
      const name = reference.kind === "name" ? undefined : args[argument]?.name;
      if (name !== undefined) {
        const use = { reference, placeholder, name };
        session.lints.buffer("named_arguments_used_positionally", builtin.site.lintNode, () =>
          errors.namedUsedPositionally(use, text, locate),
        );
      }
      used.add(argument);
      if (argument === -1) invalid.push({ reference, span: locate?.(reference) });
      else
        placeholders.push({
          argument,
          trait: isCount ? "usize" : (trait ?? "Display"),
          span: isCount ? locate?.(reference) : span,
        });
    }
  }
  if (invalid.length > 0)
    session.report(errors.invalidReferences(invalid, parsed, locate, template.span, args.slice(0, explicit)));
  const unused = args.filter((_, index) => !used.has(index));
  if (unused.length > 0) {
    const repeats = unused.filter((each) => capturesOf(each, parsed, text).length > 0);
    if (repeats.length > 0 && locate) {
      const captures = parsed.flatMap((each) => repeats.flatMap((repeat) => capturesOf(repeat, [each], text))[0] ?? []);
      session.report(errors.redundantArguments(repeats, args.slice(0, explicit), captures.map(locate)));
    } else {
      const foreign = unused.length > explicit >> 1 ? findForeignFormat(text + ending) : undefined;
      const advice = invalid.length > 0 ? "none" : unused.length === explicit ? "example" : "count";
      session.report(errors.unusedArguments(unused, { text, locate, span: template.span }, foreign ?? advice));
    }
  }

  return makeExpr({ kind: "formatArgs", args, placeholders, templateSpan: template.span }, builtin.span);
}
