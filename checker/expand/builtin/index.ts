/** The standard library's macros that no rules could express. */

import { decline } from "../../diagnostics/stop.js";
import { SourceFile } from "../../source/file.js";
import type { Expr, Ident } from "../../syntax/ast.js";
import { errorExpr, makeExpr } from "../../syntax/build.js";
import { tokenize } from "../../syntax/lexer/lexer.js";
import { parseNestedMeta } from "../../syntax/meta.js";
import { readMetaList } from "../../syntax/meta-lists.js";
import { parseExpr } from "../../syntax/parser/operators.js";
import { parseType } from "../../syntax/parser/types.js";
import { soleIdent } from "../../syntax/paths.js";
import { printTokens } from "../../syntax/print.js";
import { Token } from "../../syntax/token.js";
import * as errors from "../errors/builtins.js";
import { unreadableFile } from "../errors/configuration.js";
import type { Loaded } from "../host.js";
import { folderOf, joinPath } from "../modules.js";
import {
  argumentParser,
  type Builtin,
  type BuiltinCall,
  evaluatedArguments,
  fail,
  isErroneous,
  stringExpr,
  stringOf,
} from "./arguments.js";
import { assert } from "./assert.js";
import { formatArgs } from "./format-args.js";

function withoutArguments(name: string, value: (builtin: BuiltinCall) => string | number): [string, Builtin] {
  const expand: Builtin = (builtin) => {
    const { cx, call, span } = builtin;
    if (call.args.tokens.length > 0) cx.session.report(errors.takesNoArguments(span, name));
    const result = value(builtin);
    if (typeof result === "string") return stringExpr(result, span);
    return makeExpr(
      { kind: "literal", literal: { kind: "int", value: BigInt(result), suffix: "u32", span }, text: `${result}u32` },
      span,
    );
  };
  return [name, expand];
}

function positionOf({ call }: BuiltinCall) {
  const { file, lo } = call.span.sourceCallSite;
  return file.positionAt(lo);
}

function withString(
  name: string,
  expand: (text: string, builtin: BuiltinCall) => ReturnType<Builtin>,
): [string, Builtin] {
  const builtinMacro: Builtin = (builtin) => {
    const p = argumentParser(builtin);
    if (p.is("eof")) fail(errors.takesOneArgument(builtin.call.span, name));
    const written = parseExpr(p);
    p.eat(",");
    if (!p.is("eof")) builtin.cx.session.report(errors.takesOneArgument(builtin.call.span, name));
    const argument = builtin.evaluate(written);
    if (isErroneous(argument)) return errorExpr(builtin.span);
    return expand(stringOf(argument) ?? fail(errors.notAString(argument)), builtin);
  };
  return [name, builtinMacro];
}

function readRelative<T>(name: string, { call }: BuiltinCall, read: (path: string) => Loaded<T>): T {
  const path = joinPath(folderOf(call.span.sourceCallSite.file.name), name);
  const loaded = read(path);
  return "value" in loaded ? loaded.value : fail(unreadableFile(call.span, path, loaded.reason));
}

function concatenated(expr: Expr): string | undefined {
  if (expr.kind === "unary" && expr.operator === "-" && expr.operand.kind === "literal") {
    const { kind } = expr.operand.literal;
    return kind === "int" || kind === "float" ? `-${concatenated(expr.operand)}` : undefined;
  }
  if (expr.kind !== "literal") return undefined;
  const { literal } = expr;
  if (literal.kind === "byte" || literal.kind === "byteStr" || literal.kind === "cStr")
    fail(errors.cannotConcatenate(expr.span, literal.kind));
  return literal.kind === "float" ? literal.text : literal.kind === "error" ? "" : String(literal.value);
}

function concat(builtin: BuiltinCall): Expr {
  const args = evaluatedArguments(builtin);
  const parts = args.map(concatenated);
  const others = args.filter((arg, index) => parts[index] === undefined && !isErroneous(arg));
  if (others.length > 0) fail(errors.expectedLiterals(others.map(({ span }) => span)));
  if (args.some(isErroneous)) return errorExpr(builtin.span);
  const text = parts.join("");
  builtin.cx.spend(text.length >> 3, builtin.call);
  return stringExpr(text, builtin.span);
}

function env(builtin: BuiltinCall): Expr {
  const args = evaluatedArguments(builtin);
  const { cx, call, span } = builtin;
  if (args.length < 1 || args.length > 2) fail(errors.envArgumentCount(call.span));
  if (args.some(isErroneous)) return errorExpr(span);
  const [name, message] = args.map((arg) => stringOf(arg) ?? fail(errors.expectedString(arg)));
  return stringExpr(
    cx.options.loader.environmentVariable(name) ?? fail(errors.undefinedVariable(span, name, message)),
    span,
  );
}

function optionEnv(name: string, { cx, span }: BuiltinCall): Token[] {
  const value = cx.options.loader.environmentVariable(name) === undefined ? "None::<&'static str>" : 'Some("")';
  const tokens = tokenize(cx.session, new SourceFile("", `crate::option::Option::${value}`, 2024));
  return tokens.map((token, index) => (index === 0 ? new Token("ident", "$crate", span, true) : token.withSpan(span)));
}

/** The number of tokens in the first predicate: a path with its list or its value, if it has one. */
function predicateLength(tokens: readonly Token[]): number {
  let end = tokens[0].extent + 1;
  while (tokens[end]?.kind === "::") end += 2;
  if (tokens[end]?.kind === "(") return end + tokens[end].extent + 1;
  if (tokens[end]?.kind !== "=" && tokens[0].kind !== "-" && tokens[0].kind !== "::") return end;
  while (end < tokens.length && tokens[end].kind !== ",") end += tokens[end].extent + 1;
  return end;
}

function cfg({ cx, call, span, site }: BuiltinCall): Expr {
  cx.configuration.lintNode = site.lintNode;
  const { tokens } = call.args;
  if (tokens.length === 0) fail(errors.cfgArgumentCount(span, 0));
  const end = predicateLength(tokens);
  const predicate = readMetaList(cx.session, { ...call.args, delimiter: "(", tokens: tokens.slice(0, end) })?.at(0);
  const value = predicate && cx.configuration.holds(predicate, { name: "cfg!", span });
  if (value === undefined) return errorExpr(span);
  if (tokens.length > end + (tokens[end]?.kind === "," ? 1 : 0)) fail(errors.cfgArgumentCount(span, 2));
  return makeExpr({ kind: "literal", literal: { kind: "bool", value, span }, text: String(value) }, span);
}

/** Gives the tokens of the first arm whose predicate holds. */
function cfgSelect(builtin: BuiltinCall): Token[] {
  const { cx, call, span } = builtin;
  const p = argumentParser(builtin);
  while (!p.is("eof")) {
    const start = p.position;
    while (!p.is("=>") && !p.is("eof")) p.skipTree();
    const condition = p.tokens.slice(start, p.position);
    p.expect("=>");
    const [open, isBraced] = [p.position, p.is("{")];
    if (isBraced) p.skipTree();
    else parseExpr(p);
    const body = isBraced ? p.tokens.slice(open + 1, p.position - 1) : p.tokens.slice(open, p.position);
    p.eat(",");
    const predicate = parseNestedMeta(condition) ?? fail(errors.cfgArgumentCount(call.span, 0));
    if (condition[0].text === "_" || cx.configuration.holds(predicate, { name: "cfg!", span })) return body;
  }
  return fail(errors.noCfgArmHolds(call.span));
}

/** Adds the names in `a.b.0`, which was parsed as an expression, to `fields`. */
function addFieldNames(expr: Expr, fields: Ident[]): void {
  const { span } = expr;
  const sole = expr.kind === "path" && !expr.qself ? soleIdent(expr.path) : undefined;
  if (sole) fields.push(sole);
  else if (expr.kind === "field") {
    addFieldNames(expr.base, fields);
    fields.push(expr.ident);
  } else if (expr.kind === "literal" && /^\d+(\.\d*)?$/.test(expr.text)) {
    for (const name of expr.text.split(".")) if (name) fields.push({ name, span });
  } else fail(expr.kind === "index" ? errors.indexInOffset(expr.bracketsSpan) : errors.notFieldNames(span));
}

/** The arguments have matched the rule of `offset_of!`. */
function offsetOf(builtin: BuiltinCall): Expr {
  const p = argumentParser(builtin);
  const container = parseType(p);
  p.expect(",");
  const fields: Ident[] = [];
  while (!p.is("eof")) addFieldNames(parseExpr(p), fields);
  return makeExpr({ kind: "offsetOf", container, fields }, builtin.span);
}

/** Assembly is not modelled beyond the demand for a template. */
function assembly(name: string): [string, Builtin] {
  const expand: Builtin = (builtin) => {
    const p = argumentParser(builtin);
    if (p.is("eof")) fail(errors.missingAssemblyTemplate(builtin.call.span));
    const template = builtin.evaluate(parseExpr(p));
    if (isErroneous(template)) return errorExpr(builtin.span);
    if (stringOf(template) === undefined) fail(errors.assemblyTemplateNotAString(template));
    return decline(builtin.call.span, `the macro \`${name}!\``);
  };
  return [name, expand];
}

export const BUILTIN_MACROS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["format_args", formatArgs],
  ["format_args_nl", (builtin) => formatArgs(builtin, "\n")],
  ["assert", assert],
  ["const_format_args", formatArgs],
  ["concat", concat],
  ["env", env],
  ["cfg", cfg],
  ["cfg_select", cfgSelect],
  ["checked_offset_of", offsetOf],
  ["stringify", ({ call, span }) => stringExpr(printTokens(call.args.tokens), span)],
  assembly("asm"),
  assembly("global_asm"),
  withoutArguments("line", (builtin) => positionOf(builtin).line),
  withoutArguments("column", (builtin) => positionOf(builtin).column + 1),
  withoutArguments("file", ({ call }) => call.span.sourceCallSite.file.name),
  withoutArguments("module_path", ({ site }) => site.directory.modulePath),
  withString("option_env", optionEnv),
  withString("compile_error", (text, { call }) => fail(errors.userError(call.span, text))),
  withString("include", (name, builtin) => readRelative(name, builtin, builtin.cx.options.loader.readSource)),
  withString("include_str", (name, builtin) =>
    stringExpr(readRelative(name, builtin, builtin.cx.options.loader.readSource).text, builtin.span),
  ),
  withString("include_bytes", (name, builtin) => {
    const value = [...readRelative(name, builtin, builtin.cx.options.loader.readBytes)];
    return makeExpr(
      { kind: "literal", literal: { kind: "byteStr", value, span: builtin.span }, text: 'b""' },
      builtin.span,
    );
  }),
]);
