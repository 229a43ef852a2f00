/** The wording for a path that names the wrong kind of thing: E0040, E0071, E0164, E0533 and misuses of `Self`. */

import { type Diagnostic, type Edit, error, warning } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import { sortString } from "../../explain/mismatch/index.js";
import { walkBody } from "../../explain/syntax.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ExprOf, PatOf } from "../../syntax/ast.js";
import { printDefPath } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { probeMethod } from "../method/search.js";
import { insertAfter, insertBefore } from "../suggest/common.js";

type PathNode = ExprOf<"path"> | PatOf<"path" | "tupleStruct">;

/** `receiver` is that of a method call. */
export function explicitDestructorCall(span: Span, callSpan: Span, receiver: Span | undefined): Diagnostic {
  const diagnostic = error(span, "explicit use of destructor method", "E0040").label(
    span,
    "explicit destructor calls not allowed",
  );
  const message = "consider using `drop` function";
  if (receiver === undefined) return diagnostic.suggest(span, message, "drop", "MaybeIncorrect");
  const edits = [
    { span: callSpan.shrinkToLo(), text: "drop(" },
    { span: receiver.shrinkToHi().to(callSpan.shrinkToHi()), text: ")" },
  ];
  return diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
}

/** As rustc prints its syntax, with no brackets around a plain type and `$crate` spelt out. */
function pathText(node: PathNode, def: Def): string {
  const span = node.kind === "tupleStruct" ? node.span.withHi(node.path.span.hi) : node.span;
  const written = node.qself === undefined && span.fromExpansion ? undefined : span.snippet;
  const text = written ?? node.path.segments.map(({ ident }) => ident.name).join("::");
  return text.replace(/^<([\w:]+)>/, "$1").replace("$crate", def.crate.isLibrary ? `::${def.crate.name}` : "crate");
}

export function unexpectedVariant(fcx: FnCtxt, node: PathNode, def: Def, expected: string, code: string): Diagnostic {
  const { span } = node;
  const found =
    def.kind === "variant" ? "struct variant" : def.kind === "assocFn" ? "associated function" : describeDef(def);
  const diagnostic = error(span, `expected ${expected}, found ${found} \`${pathText(node, def)}\``, code);
  if (code === "E0164" && (def.kind === "fn" || def.kind === "assocFn")) {
    return diagnostic
      .label(span, "`fn` calls are not allowed in patterns")
      .help("for more information, visit https://doc.rust-lang.org/book/ch19-00-patterns.html");
  }
  diagnostic.label(span, `not a ${expected}`);
  if (def.kind !== "variant") return diagnostic;
  const names = def.members.map(({ name }) => name);
  if (node.node === "pat") {
    const fields = names.length === 0 ? " {}" : ` { ${names.map((name) => `${name}: _`).join(", ")} }`;
    const message =
      names.length === 0
        ? "use the struct variant pattern syntax"
        : `the struct variant's field${plural(names.length)} ${names.length === 1 ? "is" : "are"} being ignored`;
    return diagnostic.suggest(span.withLo(node.path.span.hi), message, fields, "HasPlaceholders", "verbose");
  }
  const literal = names.length === 0 ? " {}" : ` { ${names.map((name) => `${name}: /* value */`).join(", ")} }`;
  const parent = fcx.parentExprOf(node);
  const isCalled = parent?.kind === "call" && parent.callee === node;
  const edits: Edit[] = [isCalled ? { span: parent.span.withLo(span.hi), text: literal } : insertAfter(node, literal)];
  const condition = parent?.kind === "binary" ? fcx.parentExprOf(parent) : undefined;
  if (parent !== undefined && condition?.kind === "if") edits.unshift(insertBefore(node, "("));
  return diagnostic.suggestEdits("you might have meant to create a new value of the struct", edits, "HasPlaceholders");
}

export function notAStruct(fcx: FnCtxt, span: Span, ty: Ty): Diagnostic {
  return error(
    span,
    `expected struct, variant or union type, found ${sortString(fcx.tcx, fcx.resolveVars(ty))}`,
    "E0071",
  ).label(span, "not a struct");
}

export function selfIsNoConstructor(span: Span, ty: Ty): Diagnostic {
  const diagnostic = error(span, "the `Self` constructor can only be used with tuple or unit structs");
  if (ty.kind !== "adt") return diagnostic;
  if (ty.def.kind === "enum") return diagnostic.help("did you mean to use one of the enum's variants?");
  return diagnostic.suggest(span, "use curly brackets", "Self { /* fields */ }", "HasPlaceholders");
}

export function privateSelfConstructor(fcx: FnCtxt, span: Span, def: Def): Diagnostic {
  return error(span, `tuple struct constructor \`${printDefPath(fcx.tcx, def)}\` is private`, "E0603");
}

export function outerSelfConstructor(fcx: FnCtxt, span: Span, impl: Def, isError: boolean): Diagnostic {
  const message = "can't reference `Self` constructor from outer item";
  const diagnostic = isError ? error(span, message, "E0401") : warning(span, message);
  diagnostic.label(
    impl.span,
    "the inner item doesn't inherit generics from this impl, so `Self` is invalid to reference",
  );
  if (isError) diagnostic.label(fcx.owner.nameSpan, "`Self` used in this inner item");
  const ty = fcx.tcx.typeOf(impl);
  if (ty.kind === "adt")
    diagnostic.suggest(span, "replace `Self` with the actual type", ty.def.name, "MachineApplicable");
  return diagnostic;
}

/** `value::method`: name resolution left its error for the first segment, in case a variable of that name has the method. */
export function reportUnresolvedPrefix(fcx: FnCtxt, { path: { segments } }: ExprOf<"path">): void {
  const diagnostic = segments.length === 2 ? fcx.sess.takeStashed(segments[0]) : undefined;
  if (diagnostic === undefined) return;
  const [{ ident: owner }, { ident: method }] = segments;
  let ty: Ty | undefined;
  walkBody(fcx.owner, (node) => {
    if (node.node !== "stmt" || node.kind !== "let" || node.pat.kind !== "ident" || node.pat.ident.name !== owner.name)
      return;
    ty ??= node.init && fcx.typeOf(node.init);
  });
  if (ty !== undefined && probeMethod(fcx, ty, method, "allTraits") !== undefined) {
    diagnostic.suggest(
      owner.span.between(method.span),
      "you may have meant to call an instance method",
      ".",
      "MaybeIncorrect",
      "verbose",
    );
  }
  fcx.report(diagnostic);
}
