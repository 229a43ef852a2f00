/** Points at where the expected or the found type of a mismatch came from. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { declarationOf, walkBody } from "../../explain/syntax.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { eraseRegions, foldBottomUp, mentions } from "../../types/fold.js";
import { peelRefs } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { UNIT } from "../../types/make.js";
import { printTerm } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { isPlace } from "../expr/places.js";
import { labelReasonForType } from "./branches.js";
import { ancestorsOf, insertBefore, isLoop, type Mismatch } from "./common.js";
import { suggestConversion } from "./conversions.js";

export function explainExpectedType(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, error }: Mismatch): void {
  // These stand for a `match`, and the value at fault is that of its arm.
  if ((expr.kind === "try" || expr.kind === "await" || expr.kind === "for") && expected !== UNIT) return;
  const parent = fcx.parentOf(expr);
  if (parent?.node === "stmt" && parent.kind === "let" && parent.ty !== undefined && parent.init === expr) {
    if (!parent.ty.span.sameText(expr.span)) diagnostic.label(parent.ty.span, "expected due to this");
  }
  if (parent?.node !== "expr" || error?.kind !== "sorts") return;
  if (parent.kind === "assign" && parent.right === expr && error.expected.kind !== "closure") {
    explainAssigneeType(fcx, diagnostic, parent.left);
  } else if (
    parent.kind === "binary" &&
    parent.right === expr &&
    fcx.results.nodeTypes.get(parent.left) === error.expected
  ) {
    diagnostic.label(parent.left.span, `expected because this is \`${fcx.show(error.expected)}\``);
  }
}

export function explainAssigneeType(fcx: FnCtxt, diagnostic: Diagnostic, left: Expr): void {
  if (!isPlace(fcx, left)) return;
  const local = fcx.localNamedBy(left);
  const declaration = local && fcx.parentOf(local);
  const item = fcx.defNamedBy(left)?.node;
  const binding = "expected due to the type of this binding";
  const source = typeSourceOf(item?.node === "item" && item.kind === "static" ? item : declaration);
  if (source === undefined) {
    diagnostic.label((local ?? left).span, binding);
    return;
  }
  const [span, what] = source;
  // A name that stands on another line than its type or value is shown too.
  if (local !== undefined && (span.file !== local.span.file || local.span.between(span).isMultiline))
    diagnostic.label(local.span, binding);
  diagnostic.label(span, `expected due to this ${what}`);
}

function typeSourceOf(declaration: Node | undefined): [Span, string] | undefined {
  if (declaration?.node === "item" && declaration.kind === "static") return [declaration.ty.span, "type"];
  if (declaration?.node === "param") return [declaration.ty.span, "parameter type"];
  if (declaration?.node !== "stmt" || declaration.kind !== "let") return undefined;
  if (declaration.ty !== undefined) return [declaration.ty.span, "type"];
  return declaration.init && [declaration.init.span, "value"];
}

/** The value of a `break` must agree with the earlier ones, or with what the loop is used as. */
export function explainLoopValue(fcx: FnCtxt, diagnostic: Diagnostic, { expr, error }: Mismatch): void {
  if (error?.kind !== "sorts") return;
  for (const node of ancestorsOf(fcx, expr)) {
    if (node.node === "expr" && node.kind === "break") {
      explainBreakTarget(fcx, diagnostic, node, error.expected);
      return;
    }
    if (node.node === "arm" || (node.node === "stmt" && node.kind === "let")) return;
  }
}

export function explainBreakTarget(fcx: FnCtxt, diagnostic: Diagnostic, jump: ExprOf<"break">, expected: Ty): void {
  const loop = loopLeftBy(fcx, jump);
  if (loop?.kind !== "loop") return;
  if (labelReasonForType(fcx, diagnostic, loop)) {
    diagnostic.label(loop.keywordSpan, `this loop is expected to be of type \`${fcx.show(expected)}\``);
    return;
  }
  walk(loop.body, (node) => {
    if (node.node === "expr" && node.kind === "break" && loopLeftBy(fcx, node) === loop) {
      const ty = node.value === undefined ? UNIT : fcx.typeOf(node.value);
      if (ty !== undefined && fcx.canEq(ty, expected)) diagnostic.label(node.span, "expected because of this `break`");
    }
    return node.node !== "item";
  });
}

function loopLeftBy(fcx: FnCtxt, jump: ExprOf<"break">): Expr | undefined {
  return jump.label === undefined ? ancestorsOf(fcx, jump).find(isLoop) : fcx.tcx.resolutions.targetOfLabel(jump);
}

/** `mut x: &T`, then `x = value`: the parameter was meant to be `x: &mut T`. */
export function suggestMutatingThroughParam(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, expected, found }: Mismatch,
): boolean {
  const assignment = fcx.parentExprOf(expr);
  if (assignment?.kind !== "assign" || assignment.right !== expr || expected.kind !== "ref" || expected.isMutable)
    return false;
  const param = declarationOf(fcx.tcx, assignment.left);
  if (param?.node !== "param" || param.pat.kind !== "ident" || !param.pat.mutable || param.ty.kind !== "ref")
    return false;
  if (!fcx.canEq(found, expected.pointee)) return false;
  const edits = [
    insertBefore(param.ty.ty, "mut "),
    { span: param.pat.span.until(param.pat.ident.span), text: "" },
    insertBefore(assignment.left, "*"),
  ];
  diagnostic.suggestEdits(
    "you might have meant to mutate the pointed at value being passed in, instead of changing the reference in the local binding",
    edits,
    "MaybeIncorrect",
  );
  return true;
}

/** What a variable's type was needed to be: some type, or one whose method takes the argument that was given. */
type Need = { readonly expected: Ty } | { readonly call: ExprOf<"methodCall">; readonly index: number };

/** Finds the earlier use of a variable that fixed its type to one that does not meet the need. */
export function noteEarlierConstraint(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, need: Need): void {
  const declaration = declarationOf(fcx.tcx, expr);
  const local = fcx.localNamedBy(expr);
  if (declaration?.node !== "stmt" || declaration.ty !== undefined || local === undefined) return;
  const { infcx, results } = fcx;
  // The recorded types were resolved when they were recorded, so their variables show what was unknown at that time.
  const loosen = (ty: Ty): Ty =>
    foldBottomUp(ty, Has.infer, (each) => {
      if (each.kind === "constVar") return infcx.newConstVar(expr.span);
      if (each.kind !== "infer") return each;
      return each.flavor === "general"
        ? fcx.newVar(expr.span)
        : each.flavor === "int"
          ? infcx.newIntVar()
          : infcx.newFloatVar();
    });
  const initial = (declaration.init && results.nodeTypes.get(declaration.init)) ?? fcx.newVar(expr.span);
  const wanted =
    "expected" in need ? loosen(need.expected) : receiverAccepting(fcx, loosen(initial), need.call, need.index, loosen);
  if (wanted === undefined || !fcx.canEq(wanted, loosen(initial))) return;

  const uses: Expr[] = [];
  walkBody(fcx.owner, (node) => {
    if (node.node === "expr" && fcx.localNamedBy(node) === local && results.nodeTypes.has(node)) uses.push(node);
  });
  const name = local.ident.name;
  for (const [index, use] of uses.entries()) {
    const next = uses.at(index + 1);
    const nextTy = next && results.nodeTypes.get(next);
    if (use === expr || nextTy === undefined) return;
    if (fcx.canEq(wanted, loosen(nextTy))) continue;
    const parent = fcx.parentExprOf(use);

    const before = results.nodeTypes.get(use);
    if (parent?.kind === "methodCall" && parent.receiver === use && before !== undefined) {
      for (const [position, arg] of parent.args.entries()) {
        const implied = receiverAccepting(fcx, loosen(before), parent, position, loosen);
        const argTy = fcx.typeOf(arg);
        if (implied === undefined || argTy === undefined || fcx.canEq(implied, wanted)) continue;
        diagnostic.label(arg.span, `this argument has type \`${fcx.show(eraseRegions(argTy))}\`...`);
        diagnostic.label(use.span, `... which causes \`${name}\` to have type \`${printTerm(fcx.tcx, nextTy)}\``);
        // The earlier argument may be the one to mend.
        const ideal = "expected" in need ? parameterFor(fcx, wanted, parent, position) : undefined;
        if (ideal !== undefined) suggestConversion(fcx, diagnostic, { expr: arg, found: argTy, expected: ideal });
        return;
      }
    }
    diagnostic.label(use.span, `here the type of \`${name}\` is inferred to be \`${printTerm(fcx.tcx, nextTy)}\``);
    return;
  }
}

/** The type of the method's parameter at `index`, were its receiver of another type. */
function parameterFor(fcx: FnCtxt, receiver: Ty, call: ExprOf<"methodCall">, index: number): Ty | undefined {
  const method = fcx.results.resolvedDefs.get(call);
  if (method === undefined) return undefined;
  const { inputs } = fcx.infcx.instantiateWithFresh(
    call.span,
    fcx.tcx.fnSigOf(method, fcx.infcx.freshArgs(call.span, method)),
  );
  const fits = fcx.infcx.eq(fcx.at(fcx.cause(call.span)), peelRefs(inputs[0]), peelRefs(receiver)) === undefined;
  return fits && index + 1 < inputs.length ? fcx.resolveVars(inputs[index + 1]) : undefined;
}

/** What `receiver` becomes if the method is to take the call's argument at `index` as it is. */
function receiverAccepting(
  fcx: FnCtxt,
  receiver: Ty,
  call: ExprOf<"methodCall">,
  index: number,
  loosen: (ty: Ty) => Ty,
): Ty | undefined {
  const [param, argTy] = [parameterFor(fcx, receiver, call, index), fcx.results.nodeTypes.get(call.args[index])];
  if (param === undefined || argTy === undefined) return undefined;
  return fcx.infcx.eq(fcx.at(fcx.cause(call.span)), param, loosen(argTy)) === undefined
    ? fcx.resolveVars(receiver)
    : undefined;
}

/** In `let x: u8 = id(1u32)`, the argument is blamed for a type that the call's result was expected to have. */
export function noteArgumentDecidesResult(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found }: Mismatch): void {
  const call = fcx.parentExprOf(expr);
  if ((call?.kind !== "call" && call?.kind !== "methodCall") || !call.args.includes(expr)) return;
  const def = call.kind === "call" ? fcx.defNamedBy(call.callee) : fcx.results.resolvedDefs.get(call);
  if (def === undefined || fcx.tcx.typeOf(def).kind !== "fnDef") return;
  if (call.kind === "call" && (call.callee.kind !== "path" || fcx.results.resolvedDefs.has(call.callee))) return;
  const { inputs, output } = fcx.tcx.fnSigOf(def);
  const params = inputs.slice(call.kind === "call" ? 0 : 1);
  const param = params.at(call.args.indexOf(expr));
  if (param?.kind !== "param" || !mentions(output, param)) return;
  if (fcx.typeOf(expr) !== found) return;
  const isCtor = def.kind === "ctor";
  const place = new MultiSpan(call.span).label(
    expr.span,
    `this argument influences the ${isCtor ? "type" : "return type"} of \`${def.name}\``,
  );
  const what = isCtor ? "the type constructed contains" : "the return type of this call is";
  diagnostic.help(`${what} \`${fcx.show(found)}\` due to the type of the argument passed`, place);
}
