/** The values of constants. One that cannot be computed here is declined only if a type depends on it. */

import { decline } from "../../diagnostics/stop.js";
import type { Def } from "../../resolve/def.js";
import { normalizeErasing, ParamEnv, resolveTraitItem } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { eraseRegions, flagsOfAll } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import { ERROR_CONST, mkConstValue, mkUnevaluated } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import { parentOf, query } from "../../types/tcx.js";
import type { Applied, Const, GenericArgs, TermOf } from "../../types/terms.js";
import { askAt, guardedQuery, inQuery } from "../cycles.js";
import { inStep, pathInQuery } from "../describe.js";
import { erroneousConstant, evaluationFailed } from "../errors/evaluation.js";
import { discriminantConstOf, fnItemOf, itemOf } from "../syntax-of.js";
import { Frame, type Machine } from "./interpreter.js";
import { libraryCall, libraryConst, libraryDiscriminant } from "./library.js";
import { asNumber, type Failure, invalid, Stopped, stop, unsupported, type Value } from "./values.js";

/** Rounds of loops and calls in one constant. Past this it is cheaper to decline than to go on. */
const MAX_STEPS = 200_000;
/** The interpreter recurses with the program, on a stack that is far smaller than rustc's. */
const MAX_CALL_DEPTH = 120;

type Outcome = { readonly kind: "value"; readonly value: Value } | Failure;

/** Whether it is a length or an argument, and not a discriminant or an item. */
function isInType({ kind, parent }: Def): boolean {
  return kind === "anonConst" && parent?.kind !== "variant";
}

function valueExprOf(def: Def): Expr | undefined {
  if (def.node?.node === "anonConst") return def.node.value;
  const item = itemOf(def);
  return item?.kind === "const" || item?.kind === "static" ? item.value : undefined;
}

/** The impl's own item, where `target` is that of a trait. */
function resolveInstance(tcx: Tcx, target: Applied, span: Span): Applied {
  if (target.def.parent?.kind !== "trait") return target;
  if (flagsOfAll(target.args) & (Has.param | Has.infer)) stop({ kind: "tooGeneric" });
  return resolveTraitItem(tcx, ParamEnv.EMPTY, target) ?? unsupported(span);
}

/** For each variant, the last discriminant that is written at or before it, and how far it is from there. */
const discriminantBasesOf = query((tcx, enumDef: Def) => {
  let base: { readonly written: Def | undefined; readonly offset: bigint } = { written: undefined, offset: -1n };
  return new Map(
    enumDef.members.map((variant) => {
      const written = discriminantConstOf(tcx, variant);
      base = written === undefined ? { written: base.written, offset: base.offset + 1n } : { written, offset: 0n };
      return [variant, base];
    }),
  );
});

function frameFor(tcx: Tcx, { def, args }: Applied, machine: Machine): Frame {
  const home = tcx.homeOf(def);
  return new Frame(home, home.bodies.typedBodyOf(def) ?? stop({ kind: "reported" }), args, machine);
}

function newMachine(tcx: Tcx, root: Def): Machine {
  let [steps, depth] = [0, 0];
  const machine: Machine = {
    readsStatics: root.kind === "anonConst",
    step(span) {
      if (++steps > MAX_STEPS || depth > MAX_CALL_DEPTH) unsupported(span);
    },
    constant(named, span) {
      const target = resolveInstance(tcx, named, span);
      if (target.def.crate.isLibrary) return libraryConst(tcx, target, span);
      if (target.def === root && root.kind === "static")
        invalid(span, "encountered static that tried to access itself during initialization");
      const outcome = askAt(tcx, span, () => outcomeOf(tcx, mkUnevaluated(target.def, target.args)));
      if (outcome.kind === "value") return outcome.value;
      if (outcome.kind !== "invalid") stop(outcome);
      tcx.sess.report(erroneousConstant(span));
      return stop({ kind: "reported" });
    },
    call(target, args, span) {
      if (target.def.crate.isLibrary) return libraryCall(tcx, root, target, args, span);
      const { sig, body } = target.def.flags.isConst ? fnItemOf(target.def) : unsupported(span);
      machine.step(span);
      depth++;
      try {
        const params = sig.decl.params.map(({ pat }) => pat);
        return frameFor(tcx, target, machine).run(params, args, body ?? unsupported(span));
      } catch (thrown) {
        if (thrown instanceof Stopped && thrown.failure.kind === "invalid")
          thrown.failure.calls.unshift({ callee: target.def, span });
        throw thrown;
      } finally {
        depth--;
      }
    },
    discriminantOf(variant, span) {
      if (variant.kind !== "variant") unsupported(span);
      if (variant.crate.isLibrary) return libraryDiscriminant(variant, span);
      const { written, offset } = discriminantBasesOf(tcx, parentOf(variant)).get(variant) ?? unsupported(span);
      return written === undefined
        ? offset
        : asNumber(machine.constant({ def: written, args: [] }, span), span) + offset;
    },
  };
  return machine;
}

function run(tcx: Tcx, constant: Applied): Outcome {
  try {
    const expr = valueExprOf(constant.def) ?? stop({ kind: "reported" });
    return { kind: "value", value: frameFor(tcx, constant, newMachine(tcx, constant.def)).run([], [], expr) };
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
    if (thrown.failure.kind === "invalid") tcx.sess.report(evaluationFailed(tcx, constant, thrown.failure));
    return thrown.failure;
  }
}

/** Runs `evaluate` within the steps by which rustc gets from the query about `def` to the constants that it mentions. */
function inSteps(tcx: Tcx, def: Def, evaluate: () => Outcome): Outcome {
  if (def.kind === "static") return evaluate();
  const step = (doing: string, run: () => Outcome, after = ""): Outcome => inStep(tcx, doing, def, run, after);
  const prepare = (): Outcome => step("caching mir of", () => step("elaborating drops for", evaluate), " for CTFE");
  return step("const-evaluating + checking", def.kind === "assocConst" ? prepare : evaluate);
}

/** The constant that is the whole of another's value, unless an impl has to be chosen for it. */
function forwardedBy(tcx: Tcx, def: Def): Def | undefined {
  const expr = def.kind === "static" ? undefined : valueExprOf(def);
  const body = expr && inStep(tcx, "match-checking", def, () => tcx.homeOf(def).bodies.typedBodyOf(def));
  const named = expr?.kind === "path" ? body?.targetOf(expr)?.def : undefined;
  const isConstant = named?.kind === "const" || (named?.kind === "assocConst" && named.parent?.kind === "impl");
  return isConstant && tcx.isLocal(named) ? named : undefined;
}

/** Whether a chain of constants that only name one another comes to an end. rustc follows it before it evaluates. */
const forwardingEnds: (tcx: Tcx, def: Def) => boolean = guardedQuery<Def, boolean>(
  {
    describe: (tcx, def) => `checking if \`${pathInQuery(tcx, def)}\` is a trivial const`,
    spanOf: (def) => def.span,
    recover: () => false,
  },
  (tcx, def) =>
    inStep(tcx, "building MIR for", def, () => {
      const next = forwardedBy(tcx, def);
      return next === undefined || forwardingEnds(tcx, next);
    }),
);

const outcomeOf = guardedQuery<TermOf<"unevaluated">, Outcome>(
  {
    describe: (tcx, { def }) => {
      if (isInType(def)) return "evaluating type-level constant";
      const doing =
        def.kind === "static" ? "evaluating initializer of static" : "simplifying constant for the type system";
      return `${doing} \`${pathInQuery(tcx, def)}\``;
    },
    spanOf: ({ def }) => def.span,
    recover: () => ({ kind: "reported" }),
  },
  (tcx, constant) => {
    const { def } = constant;
    if (def.kind !== "anonConst" && !forwardingEnds(tcx, def)) return { kind: "reported" };
    return inSteps(tcx, def, () => (forwardingEnds(tcx, def) ? run(tcx, constant) : { kind: "reported" }));
  },
);

export function evaluateConst(tcx: Tcx, def: Def, args: GenericArgs): Const | undefined {
  if (flagsOfAll(args) & Has.infer) return undefined;
  const evaluate = (): Outcome => outcomeOf(tcx, eraseRegions(mkUnevaluated(def, args)));
  const outcome = isInType(def) ? askAt(tcx, def.span, evaluate) : evaluate();
  if (outcome.kind === "tooGeneric") return undefined;
  if (outcome.kind === "invalid" || outcome.kind === "reported") return ERROR_CONST;
  if (outcome.kind === "value" && typeof outcome.value === "bigint") {
    return mkConstValue(normalizeErasing(tcx, ParamEnv.EMPTY, tcx.typeOf(def, args)), outcome.value);
  }
  return decline(
    outcome.kind === "unsupported" ? outcome.span : def.span,
    "constant evaluation beyond integer arithmetic",
  );
}

/** Evaluates a constant or a static for the errors in it, as far as that is modelled. */
export function checkConstValue(tcx: Tcx, def: Def): void {
  if (tcx.identityArgs(def).length > 0) return;
  const describe = (): string => `running analysis passes on crate \`${tcx.crate.name}\``;
  inQuery(tcx, describe, Span.DUMMY, () => outcomeOf(tcx, mkUnevaluated(def, [])));
}
