/** The notes that lead from a failed goal back to what required it: rustc's `note_obligation_cause_code`. */

import { type Diagnostic, MultiSpan } from "../../../diagnostics/diagnostic.js";
import { counted } from "../../../diagnostics/wording.js";
import { type Def, describeDef } from "../../../resolve/def.js";
import {
  type CauseCode,
  type CauseCodeOf,
  canEq,
  type Obligation,
  type ParamEnv,
  peelDerives,
} from "../../../solve/index.js";
import { assertNever } from "../../../source/assert.js";
import { selfTyOf } from "../../../types/generics.js";
import { printTerm, printTraitSugared } from "../../../types/print.js";
import type { Predicate, TraitPredicate, Ty } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { closureExprOf, fnItemOf, tailOf, wrap } from "../../syntax.js";
import { isAsyncCallTrait } from "../failure.js";
import { suggestRelaxingSized } from "../suggest/relax-sized.js";
import { suggestSwappingOperands } from "../suggest/values.js";
import { noteArgument } from "./argument.js";
import { describeCoroutine, noteAsyncCause } from "./async.js";
import { noteRestrictedAssocTy } from "./own-assoc-type.js";
import { noteSizedPlace, suggestNotDereferencing } from "./sized.js";
import { isImplicitSized, noteWhereClause } from "./where-clause.js";

export function noteObligationCause(ecx: ExplainCtxt, diagnostic: Diagnostic, obligation: Obligation): void {
  const { cause, predicate, env } = obligation;
  const outside = noteAsyncCause(ecx, diagnostic, obligation);
  noteCauseCode(ecx, diagnostic, cause.body, predicate, env, outside ?? cause.code);
  if (outside !== undefined) return;
  suggestSwappingOperands(ecx, diagnostic, obligation);
  suggestRelaxingSized(ecx, diagnostic, obligation);
}

function noteCauseCode(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  body: Def | undefined,
  predicate: Predicate,
  env: ParamEnv,
  code: CauseCode,
): void {
  const notes = new CauseNotes(ecx, diagnostic, body, env);
  for (let step: Step | undefined = { predicate, code }; step !== undefined; ) step = notes.note(step);
}

interface Step {
  readonly predicate: Predicate;
  readonly code: CauseCode;
}

class CauseNotes {
  readonly #enclosingTypes: Ty[] = [];
  readonly #seenTraits = new Set<Def>();

  constructor(
    readonly ecx: ExplainCtxt,
    readonly diagnostic: Diagnostic,
    readonly body: Def | undefined,
    readonly env: ParamEnv,
  ) {}

  /** Gives the next step outward, if there is one. */
  note({ predicate: unresolved, code }: Step): Step | undefined {
    const { ecx, diagnostic } = this;
    const predicate = ecx.infcx.resolve(unresolved);
    switch (code.kind) {
      case "builtinDerived":
        return this.#builtinDerived(code);
      case "implDerived":
        return this.#implDerived(predicate, code);
      case "wellFormedDerived":
        return { predicate: code.parentTrait, code: code.parent };
      case "functionArg":
        noteArgument({ ecx, diagnostic, body: this.body, env: this.env }, predicate, code);
        return { predicate, code: code.parent };
      case "typeAlias":
        noteCauseCode(ecx, diagnostic, this.body, predicate, this.env, code.parent);
        diagnostic.note(
          `required by a bound on the type alias \`${code.alias.name}\``,
          new MultiSpan(code.span).label(code.span, "required by this bound"),
        );
        return undefined;
      default:
        this.#root(predicate, code);
        return undefined;
    }
  }

  #root(
    predicate: Predicate,
    code: Exclude<CauseCode, { kind: `${string}Derived` | "functionArg" | "typeAlias" }>,
  ): void {
    const { ecx, diagnostic } = this;
    switch (code.kind) {
      case "whereClause":
        noteWhereClause(ecx, diagnostic, predicate, code);
        break;
      case "opaqueTypeBound":
        diagnostic.note("required by a bound in an opaque type", code.span);
        if (code.definition !== undefined && ecx.body?.owner !== code.definition) {
          diagnostic.note("this definition site has more where clauses than the opaque type", code.definition.span);
        }
        break;
      case "sliceOrArrayElem":
      case "tupleElem":
      case "assignmentLhsSized":
      case "tupleInitializerSized":
      case "structInitializerSized":
      case "variableType":
      case "sizedArgumentType":
      case "sizedReturnType":
      case "sizedCallReturn":
      case "sizedClosureCapture":
      case "sizedConstOrStatic":
      case "fieldSized":
      case "rustCall":
        noteSizedPlace(ecx, diagnostic, predicate, code);
        break;
      case "arrayLen":
        diagnostic.note(`the length of array \`${ecx.print(code.array)}\` must be type \`usize\``);
        break;
      case "referenceOutlivesReferent":
        diagnostic.note(`required so that reference \`${ecx.print(code.ty)}\` does not outlive its referent`);
        break;
      case "objectTypeBound":
        diagnostic.note(
          `required so that the lifetime bound of \`${ecx.print(code.region)}\` for \`${ecx.print(code.ty)}\` is satisfied`,
        );
        break;
      case "coercion":
        diagnostic.note(`required for the cast from \`${ecx.print(code.source)}\` to \`${ecx.print(code.target)}\``);
        break;
      case "repeatElementCopy":
        this.#repeatedElement(code);
        break;
      case "sharedStatic":
        diagnostic.note("shared static variables must have a type that implements `Sync`");
        break;
      case "trivialBound":
        diagnostic
          .help("see issue #48214")
          .suggest(
            ecx.tcx.resolutions.root.injectUseSpan,
            "add `#![feature(trivial_bounds)]` to the crate attributes to enable",
            "#![feature(trivial_bounds)]\n",
            "MaybeIncorrect",
            "verbose",
          );
        break;
      case "compareImplItem":
        this.#missingFromTrait(predicate, code.traitItem);
        break;
      case "opaqueReturnType":
        this.#returnedValue(predicate, code);
        break;
      case "misc":
      case "matchImpl":
      case "constParam":
      case "wellFormed":
      case "checkAssocTypeBounds":
      case "mainFunctionType":
      case "methodReceiver":
      case "dropImpl":
      case "exprAssignable":
      case "returnValue":
      case "returnNoExpression":
      case "blockTail":
      case "ifExpression":
      case "ifWithoutElse":
      case "letElse":
      case "matchArm":
      case "pattern":
      case "awaitableExpr":
      case "forLoopIterator":
      case "questionMark":
      case "unaryOp":
      case "binaryOp":
        break;
      default:
        assertNever(code);
    }
  }

  #returnedValue(predicate: Predicate, { returned }: CauseCodeOf<"opaqueReturnType">): void {
    const { ecx, diagnostic } = this;
    const body = fnItemOf(this.body)?.body;
    const expr = returned?.expr ?? (body && tailOf(body));
    const ty = returned?.ty ?? (expr && ecx.body?.nodeTypes.get(expr));
    if (expr === undefined || ty === undefined) return;
    if (returned === undefined && (predicate.kind !== "trait" || !canEq(ecx.infcx, this.env, selfTyOf(predicate), ty)))
      return;
    diagnostic.label(expr.span, `return type was inferred to be \`${printTerm(ecx.tcx, ty)}\` here`);
    suggestNotDereferencing(diagnostic, predicate, (expr.kind === "block" && tailOf(expr.block)) || expr);
  }

  #repeatedElement({ constable, elementSpan }: CauseCodeOf<"repeatElementCopy">): void {
    const { diagnostic } = this;
    diagnostic.note("the `Copy` trait is required because this value will be copied for each element of the array");
    if (constable !== "no") {
      diagnostic.suggestEdits(
        "create an inline `const` block",
        wrap(elementSpan, "const { ", " }"),
        "MachineApplicable",
      );
      return;
    }
    diagnostic.help("consider using `core::array::from_fn` to initialize the array");
    diagnostic.help("see https://doc.rust-lang.org/stable/std/array/fn.from_fn.html for more information");
  }

  #missingFromTrait(predicate: Predicate, traitItem: Def): void {
    if (traitItem.flags.isSynthetic) return;
    const kind = describeDef(traitItem);
    const requirement = `the requirement \`${this.ecx.print(predicate)}\``;
    const spans = new MultiSpan(traitItem.nameSpan).label(
      traitItem.nameSpan,
      `this trait's ${kind} doesn't have ${requirement}`,
    );
    if (traitItem.parent !== undefined) spans.label(traitItem.parent.nameSpan, "in this trait");
    this.diagnostic.note(
      `${requirement} appears on the \`impl\`'s ${kind} \`${traitItem.name}\` but not on the corresponding trait's ${kind}`,
      spans,
    );
  }

  #selfOf(code: CauseCode): Ty | undefined {
    return code.kind === "builtinDerived" ? this.ecx.infcx.resolve(selfTyOf(code.parentTrait)) : undefined;
  }

  #builtinDerived(code: CauseCodeOf<"builtinDerived">): Step {
    const ty = this.ecx.infcx.resolve(selfTyOf(code.parentTrait));
    const outer = this.#selfOf(code.parent);
    const isCaptures =
      ty.kind === "tuple" &&
      (outer?.kind === "coroutine" || (outer?.kind === "closure" && !closureExprOf(outer.def)?.isAsync));
    if (!isCaptures && !isAsyncCallTrait(code.parentTrait.def)) this.#enclosingType(ty);
    this.#enclosingTypes.push(ty);
    const nestsItself =
      outer?.kind === "adt" &&
      outer.args.length === 1 &&
      outer.args[0].kind === "adt" &&
      outer.args[0].def === outer.def;
    const isRecursive = outer !== undefined && (this.#enclosingTypes.includes(outer) || nestsItself);
    return { predicate: code.parentTrait, code: isRecursive ? peelDerives(code) : code.parent };
  }

  #enclosingType(ty: Ty): void {
    const { diagnostic } = this;
    const message = `required because it appears within the type \`${this.ecx.print(ty)}\``;
    if (ty.kind === "adt") diagnostic.note(message, ty.def.nameSpan);
    else if (ty.kind === "closure") diagnostic.note("required because it's used within this closure", ty.def.span);
    else if (ty.kind === "str")
      diagnostic.note("`str` is considered to contain a `[u8]` slice for auto trait purposes");
    else if (ty.kind === "coroutine") {
      const { kind, span } = describeCoroutine(ty.def);
      diagnostic.note(
        `required because it's used within this \`async\` ${kind === "block" ? kind : `${kind} body`}`,
        span,
      );
    } else if (ty.kind !== "opaque") diagnostic.note(message);
    else if (this.#enclosingTypes.at(-1)?.kind !== "coroutine") diagnostic.note(message, ty.def.span);
  }

  #requiredFor(goal: TraitPredicate): string {
    const { ecx } = this;
    return `required for \`${ecx.print(selfTyOf(goal))}\` to implement \`${printTraitSugared(ecx.tcx, ecx.infcx.resolve(goal))}\``;
  }

  #implDerived(predicate: Predicate, code: CauseCodeOf<"implDerived">): Step | undefined {
    const { ecx, diagnostic } = this;
    const trait = code.parentTrait.def;
    if (trait.flags.diagnosticItem === "FromResidual" && !ecx.sess.hasFeature("try_trait_v2")) return undefined;
    if (trait.flags.diagnosticItem === "PinDerefMutHelper") return { predicate: code.parentTrait, code: code.parent };
    this.#noteImpl(predicate, code);
    this.#seenTraits.add(trait);
    let last: CauseCodeOf<"implDerived" | "builtinDerived"> = code;
    if (code.impl.kind === "trait" && code.impl.flags.isAuto) {
      while (last.parent.kind === "builtinDerived" && this.#seenTraits.has(last.parent.parentTrait.def))
        last = last.parent;
    }
    let hidden = 0;
    while (last.parent.kind === "implDerived") {
      const next = last.parent.parentTrait.def;
      if (!this.#seenTraits.has(next)) {
        this.#seenTraits.add(next);
        break;
      }
      last = last.parent;
      hidden++;
    }
    if (hidden > 0)
      diagnostic.note(`${counted(hidden, "redundant requirement")} hidden`).note(this.#requiredFor(last.parentTrait));
    return { predicate: last.parentTrait, code: last.parent };
  }

  #noteImpl(predicate: Predicate, code: CauseCodeOf<"implDerived">): void {
    const { impl, span, parentTrait } = code;
    const { ecx, diagnostic } = this;
    const message = this.#requiredFor(parentTrait);
    const item = ecx.tcx.isLocal(impl) && impl.node?.node === "item" ? impl.node : undefined;
    if (item?.kind !== "impl") {
      diagnostic.note(message, item?.kind === "trait" ? item.ident.span : undefined);
      return;
    }
    const traitName = printTraitSugared(ecx.tcx, ecx.infcx.resolve(parentTrait));
    const isDerived = [item.selfTy, item.trait].some((node) => node?.span.expansion?.kind === "derive");
    const spans = new MultiSpan(
      item.trait === undefined || isDerived ? item.selfTy.span : [item.trait.span, item.selfTy.span],
    );
    if (isDerived) {
      const isOfDerive = span.expansion?.kind === "derive";
      spans.label(
        span,
        isOfDerive ? `type parameter would need to implement \`${traitName}\`` : "unsatisfied trait bound",
      );
    } else if (!span.isDummy && !span.overlaps(item.selfTy.span)) {
      const manner = isImplicitSized(ecx.tcx, predicate, impl, span) ? "implicitly " : "";
      spans.label(span, `unsatisfied trait bound ${manner}introduced here`);
    }
    diagnostic.note(message, spans);
    if (isDerived && traitName !== "Copy")
      diagnostic.help(`consider manually implementing \`${traitName}\` to avoid undesired bounds`);
    if (predicate.kind === "projects") noteRestrictedAssocTy(ecx, diagnostic, predicate.def.name, item, code);
  }
}
