/** Blocks that end without the value that was wanted of them. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Cause } from "../../solve/cause.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, Ident, Node, Pat } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { hasError, peelRefs } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { initializerOf, tailOf, wrap } from "../syntax.js";
import { sameTypeModuloInfer } from "./compare.js";
import { isOpaqueFuture } from "./describe.js";
import type { TyPair } from "./index.js";

function innermost(block: Block): Block {
  const tail = tailOf(block);
  return tail?.kind === "block" ? innermost(tail.block) : block;
}

function blockOf(node: Node | undefined): Block | undefined {
  return node?.node === "block" ? node : node?.node === "expr" && node.kind === "block" ? node.block : undefined;
}

/** What gives a block or an expression its type: the tail, else the last statement, else the whole. */
export function valueSpanOf(node: Block | Expr): Span {
  const block = blockOf(node);
  if (block === undefined) return node.span;
  const inner = innermost(block);
  return (tailOf(inner) ?? inner.stmts.at(-1) ?? inner).span;
}

/** The semicolon without which the block would have the expected type, or another future that could be boxed. */
export function couldRemoveSemicolon(
  ecx: ExplainCtxt,
  outer: Block,
  expected: Ty,
): { readonly span: Span; readonly needsBoxing: boolean } | undefined {
  const block = innermost(outer);
  const last = block.stmts.at(-1);
  const ty = last?.kind === "semi" ? ecx.typeOf(last.expr) : undefined;
  if (last?.kind !== "semi" || ty === undefined || hasError(ty)) return undefined;
  const areOpaque = ty.kind === "opaque" && expected.kind === "opaque";
  const isSame = sameTypeModuloInfer(ecx, ty, expected) || (areOpaque && ty.def === expected.def);
  const boundsOf = ({ def }: typeof ty & { kind: "opaque" }): string =>
    isOpaqueFuture(ecx.tcx, ty) && def.node?.node === "item" ? "async" : (def.span.snippet ?? "");
  if (!isSame && !(areOpaque && boundsOf(ty) === boundsOf(expected))) return undefined;
  const value = last.expr.span.ancestorInSameContext(block.span) ?? last.expr.span;
  const end = /^\s*;/.exec(value.file.text.slice(value.hi, block.span.hi));
  if (end === null) return undefined;
  const semicolon = value.hi + end[0].length;
  return { span: value.withHi(semicolon).withLo(semicolon - 1), needsBoxing: !isSame };
}

/** Whether the block would have the expected type without its last semicolon, which is then suggested. */
export function suggestRemovingSemicolon(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  block: Block,
  expected: Ty,
): boolean {
  const semicolon = couldRemoveSemicolon(ecx, block, expected);
  if (semicolon === undefined) return false;
  const { span, needsBoxing } = semicolon;
  if (needsBoxing)
    diagnostic.suggest(
      span,
      "consider removing this semicolon and boxing the expression",
      "",
      "HasPlaceholders",
      "verbose",
    );
  else diagnostic.suggest(span, "remove this semicolon to return this value", "", "MachineApplicable", "short");
  return true;
}

/** The patterns whose variables are in scope at the end of a block, the nearest first. */
function patternsAround(ecx: ExplainCtxt, block: Block): Pat[] {
  const own = block.stmts.flatMap((stmt) => (stmt.kind === "let" ? [stmt.pat] : [])).reverse();
  const parent = ecx.parentOf(block);
  const holder = parent?.node === "expr" && parent.kind === "block" ? ecx.parentOf(parent) : parent;
  if (holder?.node === "arm") return [...own, holder.pat];
  if (holder?.node === "item" && holder.kind === "fn") return [...own, ...holder.sig.decl.params.map(({ pat }) => pat)];
  if (holder?.node !== "expr") return own;
  if (holder.kind === "closure") return [...own, ...holder.decl.params.map(({ pat }) => pat)];
  return holder.kind === "if" && holder.body === block && holder.condition.kind === "let"
    ? [...own, holder.condition.pat]
    : own;
}

/** Whether there is a variable of the expected type that the block could end in, which is then suggested. */
export function considerReturningBinding(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  outer: Block,
  expected: Ty,
): boolean {
  const block = innermost(outer);
  if (tailOf(block) !== undefined || hasError(expected)) return false;
  const candidates = new Map<string, Ident>();
  for (const pat of patternsAround(ecx, block)) {
    walk(pat, (node) => {
      if (node.node !== "pat" || node.kind !== "ident" || candidates.has(node.ident.name)) return true;
      const ty = ecx.tcx.resolutions.resOfIdentPat(node).kind === "local" ? ecx.typeOf(node) : undefined;
      if (ty !== undefined && !hasError(ty) && sameTypeModuloInfer(ecx, ty, expected))
        candidates.set(node.ident.name, node.ident);
      return true;
    });
  }
  const idents = [...candidates.values()];
  if (idents.length === 2)
    diagnostic.note(
      "consider returning one of these bindings",
      idents.map(({ span }) => span),
    );
  if (idents.length !== 1) return idents.length === 2;
  const [{ name }, { span }] = [idents[0], block];
  const message = `consider returning the local binding \`${name}\``;
  const last = block.stmts.at(-1)?.span.ancestorInside(span);
  if (last === undefined) {
    const text = span.isMultiline ? `\n${span.indentation}    ${name}\n${span.indentation}` : ` ${name} `;
    const inside = span.withLo(span.lo + 1);
    const blank = /^\s*/.exec(inside.snippet ?? "")?.[0].length ?? 0;
    diagnostic.suggest(inside.withHi(inside.lo + blank), message, text, "MaybeIncorrect", "verbose");
  } else {
    const end = last.file.text[last.hi] === ";" ? last.withHi(last.hi + 1) : last;
    diagnostic.suggest(
      end.shrinkToHi(),
      message,
      span.isMultiline ? `\n${last.indentation}${name}` : ` ${name}`,
      "MaybeIncorrect",
      "verbose",
    );
  }
  return true;
}

export interface Branch {
  readonly node: Node | undefined;
  readonly ty: Ty;
  readonly span: Span;
}

/** How one of two branches could come to have the type of the other. */
export function suggestForBranches(ecx: ExplainCtxt, diagnostic: Diagnostic, first: Branch, second: Branch): void {
  const wanted = [
    { block: blockOf(first.node), ty: ecx.infcx.resolve(second.ty) },
    { block: blockOf(second.node), ty: ecx.infcx.resolve(first.ty) },
  ];
  const semicolon = wanted
    .map(({ block, ty }) => block && couldRemoveSemicolon(ecx, block, ty))
    .find((each) => each !== undefined);
  if (semicolon === undefined)
    wanted.some(({ block, ty }) => block && considerReturningBinding(ecx, diagnostic, block, ty));
  else if (semicolon.needsBoxing) {
    const edits = [
      ...wrap(first.span, "Box::new(", ")"),
      ...wrap(second.span, "Box::new(", ")"),
      { span: semicolon.span, text: "" },
    ];
    diagnostic.suggestEdits("consider removing this semicolon and boxing the expressions", edits, "MachineApplicable");
  } else diagnostic.suggest(semicolon.span, "consider removing this semicolon", "", "MachineApplicable", "short");
}

/** The blocks that give an expression its value. */
function endBlocksOf(expr: Expr): Block[] {
  if (expr.kind === "if") return expr.otherwise === undefined ? [] : [expr.body, ...endBlocksOf(expr.otherwise)];
  if (expr.kind === "match") return expr.arms.flatMap(({ body }) => endBlocksOf(body));
  return expr.kind === "block" ? [expr.block] : [];
}

/** A block ends in a variable that is `()` only because the branches that initialize it end in semicolons. */
export function suggestUsingLastStatements(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { code }: Cause,
  { expected, found }: TyPair,
): void {
  const block = code.kind === "blockTail" && peelRefs(found) === UNIT ? blockOf(code.block) : undefined;
  const tail = block && tailOf(block);
  const init = tail && initializerOf(ecx.tcx, tail);
  for (const end of init === undefined ? [] : endBlocksOf(init))
    suggestRemovingSemicolon(ecx, diagnostic, end, peelRefs(expected));
}
