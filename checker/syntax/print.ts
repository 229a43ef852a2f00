/** Syntax as text, in rustc's normal spacing, for messages and suggestions. */
import { assertNever } from "../source/assert.js";
import type {
  Constraint,
  Expr,
  GenericArg,
  GenericArgs,
  GenericBound,
  GenericParam,
  Pat,
  Path,
  PathSegment,
  QualifiedSelf,
  TyNode,
  TyNodeOf,
} from "./ast.js";
import { PATH_ROOT } from "./paths.js";
import type { Token } from "./token.js";
import { isIdent, isPlainIdent, tokenText } from "./token-classes.js";

function commaList<T>(elements: readonly T[], print: (element: T) => string): string {
  return elements.map((element) => print(element)).join(", ");
}

function tuple<T>(elements: readonly T[], print: (element: T) => string): string {
  return `(${commaList(elements, print)}${elements.length === 1 ? "," : ""})`;
}

/** With `isExpr`, generic arguments follow a `::`. */
export function printSegments(segments: readonly PathSegment[], isExpr = false): string {
  const print = ({ ident, args }: PathSegment) =>
    (ident.name === PATH_ROOT ? "" : ident.name) + (args ? (isExpr ? "::" : "") + printGenericArgs(args) : "");
  return segments.map(print).join("::");
}

export function printPath(path: Path, qself?: QualifiedSelf, isExpr = false): string {
  if (qself === undefined) return printSegments(path.segments, isExpr);
  const trait = qself.position > 0 ? ` as ${printSegments(path.segments.slice(0, qself.position))}` : "";
  return `<${printType(qself.ty)}${trait}>::${printSegments(path.segments.slice(qself.position), isExpr)}`;
}

export function printGenericArgs(args: GenericArgs): string {
  if (args.kind === "angle") return `<${commaList([...args.args, ...args.constraints], printGenericArg)}>`;
  return `(${commaList(args.inputs, printType)})${printOutput(args.output)}`;
}

function printOutput(output: TyNode | undefined): string {
  return output ? ` -> ${printType(output)}` : "";
}

function printGenericArg(arg: GenericArg | Constraint): string {
  if (arg.node === "lifetime") return arg.ident.name;
  if (arg.node === "ty") return printType(arg);
  if (arg.node === "anonConst") return printExpr(arg.value);
  const name = arg.ident.name + (arg.args ? printGenericArgs(arg.args) : "");
  return arg.kind === "bound" ? `${name}: ${printBounds(arg.bounds)}` : `${name} = ${printGenericArg(arg.term)}`;
}

function printBinder(binder: readonly GenericParam[]): string {
  return binder.length === 0 ? "" : `for<${commaList(binder, printGenericParam)}> `;
}

export function printGenericParam(param: GenericParam): string {
  const bounds = param.bounds.length > 0 ? `: ${printBounds(param.bounds)}` : "";
  const declared =
    param.kind === "const" ? `const ${param.ident.name}: ${printType(param.ty)}` : param.ident.name + bounds;
  return param.kind !== "lifetime" && param.default ? `${declared} = ${printGenericArg(param.default)}` : declared;
}

function printBounds(bounds: readonly GenericBound[]): string {
  return bounds.map(printBound).join(" + ");
}

function printBound(bound: GenericBound): string {
  if (bound.kind === "outlives") return bound.lifetime.ident.name;
  if (bound.kind === "use") {
    return `use<${commaList(bound.args, (arg) => (arg.node === "path" ? printPath(arg) : arg.ident.name))}>`;
  }
  return (
    printBinder(bound.binder) + { positive: "", maybe: "?", negative: "!" }[bound.polarity] + printPath(bound.path)
  );
}

export function printType(ty: TyNode): string {
  switch (ty.kind) {
    case "path":
      return printPath(ty.path, ty.qself);
    case "ref":
      return `&${ty.lifetime ? `${ty.lifetime.ident.name} ` : ""}${ty.mutable ? "mut " : ""}${printType(ty.ty)}`;
    case "ptr":
      return `*${ty.mutable ? "mut" : "const"} ${printType(ty.ty)}`;
    case "slice":
      return `[${printType(ty.element)}]`;
    case "array":
      return `[${printType(ty.element)}; ${printExpr(ty.length.value)}]`;
    case "tuple":
      return tuple(ty.elements, printType);
    case "fnPtr":
      return printFnPointer(ty);
    case "traitObject":
      return (ty.hasDyn ? "dyn " : "") + printBounds(ty.bounds);
    case "implTrait":
      return `impl ${printBounds(ty.bounds)}`;
    case "paren":
      return `(${printType(ty.ty)})`;
    case "never":
      return "!";
    case "infer":
      return "_";
    case "implicitSelf":
      return "Self";
    case "cVariadic":
      return "...";
    case "macroCall":
      return `${printPath(ty.call.path)}!(${printTokens(ty.call.args.tokens)})`;
    case "error":
      return "(/*ERROR*/)";
    default:
      return assertNever(ty);
  }
}

function printFnPointer({ binder, header, decl }: TyNodeOf<"fnPtr">): string {
  const qualifiers = (header.safety ? "unsafe " : "") + (header.abi ? `extern "${header.abi.name}" ` : "");
  const params = commaList(
    decl.params,
    ({ pat, ty }) => (pat.kind === "missing" ? "" : `${printPattern(pat)}: `) + printType(ty),
  );
  return `${printBinder(binder)}${qualifiers}fn(${params})${printOutput(decl.output)}`;
}

export function printPattern(pat: Pat): string {
  switch (pat.kind) {
    case "ident":
      return `${pat.byRef ? "ref " : ""}${pat.mutable ? "mut " : ""}${pat.ident.name}${pat.sub ? ` @ ${printPattern(pat.sub)}` : ""}`;
    case "path":
      return printPath(pat.path, pat.qself, true);
    case "tupleStruct":
      return `${printPath(pat.path, pat.qself, true)}(${commaList(pat.elements, printPattern)})`;
    case "struct": {
      const fields = pat.fields.map(
        (field) => (field.isShorthand ? "" : `${field.ident.name}: `) + printPattern(field.pat),
      );
      const inside = [...fields, ...(pat.restSpan ? [".."] : [])].join(", ");
      return `${printPath(pat.path, pat.qself, true)} {${inside && ` ${inside} `}}`;
    }
    case "tuple":
      return tuple(pat.elements, printPattern);
    case "slice":
      return `[${commaList(pat.elements, printPattern)}]`;
    case "or":
      return pat.alternatives.map(printPattern).join(" | ");
    case "ref":
      if (pat.pat.kind === "ident" && pat.pat.mutable && !pat.pat.byRef)
        return `&${pat.mutable ? "mut " : ""}(${printPattern(pat.pat)})`;
      return `&${pat.mutable ? "mut " : ""}${printPattern(pat.pat)}`;
    case "paren":
      return `(${printPattern(pat.pat)})`;
    default:
      return pat.span.snippet ?? "_";
  }
}

/** Literals and paths are printed; any other expression is quoted from the source. */
function printExpr(expr: Expr): string {
  if (expr.kind === "literal") return expr.text;
  return expr.kind === "path" ? printPath(expr.path, expr.qself, true) : (expr.span.snippet ?? "_");
}

/** Whether rustc prints nothing between two tokens, even where the source has a space. */
function isTight(token: Token, next: Token): boolean {
  if (token.kind === "(" || token.kind === "[" || [")", "]", ",", ";", "."].includes(next.kind)) return true;
  if (token.kind === "." || token.kind === "$") return isIdent(next);
  return (token.kind === "{" && next.kind === "}") || (next.kind === "(" && isPlainIdent(token));
}

/** As `stringify!` gives them: with one space where the source had any. */
export function printTokens(tokens: readonly Token[]): string {
  let text = "";
  tokens.forEach((token, index) => {
    text += token.fragment ? printTokens(token.fragment.tokens) : tokenText(token);
    if (index + 1 < tokens.length && !token.isJoint && !isTight(token, tokens[index + 1])) text += " ";
  });
  return text;
}
