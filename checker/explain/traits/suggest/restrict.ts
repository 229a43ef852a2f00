/** Suggests the bound or where-clause that would make a goal an assumption. */

import type { Diagnostic, Edit } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import type { Generics } from "../../../syntax/ast.js";
import { walk } from "../../../syntax/walk.js";
import { findSubterm, foldBottomUp, subterms, withDefaultNumbers } from "../../../types/fold.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasError } from "../../../types/inspect.js";
import { Has } from "../../../types/intern.js";
import { mkParam } from "../../../types/make.js";
import { FULL_PATHS, printTraitSugared } from "../../../types/print.js";
import type { Tcx } from "../../../types/tcx.js";
import type { Term, TraitPredicate, Ty } from "../../../types/terms.js";
import { suggestConstrainingParams } from "../../constrain-params.js";
import type { ExplainCtxt } from "../../context.js";
import { genericsNodeOf, paramInsertion, whereClauseTail } from "../../generics-syntax.js";
import { isSuggestable } from "../../mismatch/suggestable.js";
import { fnItemOf } from "../../syntax.js";

/** An associated type that the bound should also fix. */
interface Binding {
  readonly name: string;
  readonly ty: Ty;
}

function withBinding(ecx: ExplainCtxt, bound: string, binding: Binding | undefined): string {
  if (binding === undefined || hasError(ecx.infcx.resolve(binding.ty))) return bound;
  const text = `${binding.name} = ${ecx.print(binding.ty)}>`;
  return bound.endsWith(">") ? `${bound.slice(0, -1)}, ${text}` : `${bound}<${text}`;
}

export function suggestRestrictingParamBound(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  unresolved: TraitPredicate,
  body: Def | undefined,
  binding?: Binding,
): void {
  const goal = withDefaultNumbers(ecx.infcx.resolve(unresolved));
  if (goal.isNegative) return;
  const selfTy = selfTyOf(goal);
  for (let owner = body; owner !== undefined; owner = owner.parent) {
    const generics = genericsNodeOf(owner);
    const item = owner.node;
    if (generics === undefined || item?.node !== "item" || !ecx.tcx.isLocal(owner)) continue;
    const isSelf = selfTy.kind === "param" && selfTy.name === "Self";
    if (isSelf && (owner.kind === "trait" || (owner.kind === "assocFn" && owner.parent?.kind === "trait"))) {
      suggestRestriction(ecx, diagnostic, owner, goal, "`Self`");
      return;
    }
    if (selfTy.kind === "projection" && (item.kind === "fn" || item.kind === "trait" || item.kind === "impl")) {
      suggestRestriction(ecx, diagnostic, owner, goal, "the associated type");
      return;
    }
    if (selfTy.kind === "param") {
      if (!goal.args.slice(1).every((arg) => isSuggestable(arg))) return;
      const constraint = withBinding(ecx, printTraitSugared(ecx.tcx, goal, FULL_PATHS), binding);
      const wanted = { param: selfTy.name, constraint, trait: goal.def };
      if (suggestConstrainingParams(ecx.tcx, diagnostic, owner, [wanted])) return;
    } else if (owner.kind !== "assocTy" && owner.kind !== "assocConst") {
      if (!declaresParamOf(ecx.tcx, owner, generics, goal) || !isSuggestable(goal)) continue;
      const { span, lead } = whereClauseTail(generics);
      const action = lead === " where" ? "introducing a" : "extending the";
      const message = `consider ${action} \`where\` clause, but there might be an alternative better way to express this requirement`;
      const text = `${lead} ${withBinding(ecx, ecx.print(goal), binding)}`;
      diagnostic.suggest(span, message, text, "MaybeIncorrect", "verbose");
      if (owner.kind !== "assocFn") return;
    }
  }
}

/** A clause belongs on an item that declares one of the parameters in it, if it has any. */
function declaresParamOf(tcx: Tcx, owner: Def, { params }: Generics, goal: TraitPredicate): boolean {
  const names = subterms(goal).flatMap((term) => (term.kind === "param" ? term.name : []));
  if (names.length === 0 || params.some(({ ident }) => names.includes(ident.name) || names.includes("Self")))
    return true;
  // rustc lets an elided lifetime pass for any parameter.
  const lifetimes = [...tcx.genericsOf(owner).own, ...(fnItemOf(owner) === undefined ? [] : tcx.fnSigOf(owner).vars)];
  return lifetimes.some(({ name }) => (name ?? "'_") === "'_");
}

/** Adds the goal as a where-clause of `owner`, or as a supertrait. `subject` is what the message calls its type. */
export function suggestRestriction(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  owner: Def,
  goal: TraitPredicate,
  subject: string,
): void {
  const generics = genericsNodeOf(owner);
  const item = owner.node;
  if (generics === undefined || item?.node !== "item") return;
  const { span, lead } = whereClauseTail(generics);
  const selfTy = selfTyOf(goal);
  if (span.fromExpansion || (selfTy.kind === "projection" && selfTy.def.flags.isSynthetic)) return;
  const base = selfTy.kind === "projection" ? selfTyOf(selfTy) : undefined;
  const param = base?.kind === "param" ? ecx.tcx.genericsOf(owner).all.at(base.index) : undefined;
  if (param?.isSynthetic && param.def?.node !== undefined && item.kind === "fn") {
    const name = unusedParamName(generics, param.name.slice("impl ".length));
    const named = foldBottomUp(goal, Has.param, (term: Term) => (term === base ? mkParam(param.index, name) : term));
    if (findSubterm(named, (term) => term.kind === "param" && term.name.startsWith("impl ")) !== undefined) return;
    const edits: Edit[] = [paramInsertion(generics, `${name}: ${param.name.slice("impl ".length)}`)];
    edits.push({ span, text: `${lead} ${ecx.print(named)}` });
    walk(item, (node) => {
      if (node === param.def?.node) edits.push({ span: node.span, text: name });
      return true;
    });
    diagnostic.suggestEdits(
      "introduce a type parameter with a trait bound instead of using `impl Trait`",
      edits,
      "MaybeIncorrect",
    );
    return;
  }
  if (!isSuggestable(goal)) return;
  let edit: Edit = { span, text: `${lead} ${ecx.print(goal)}` };
  if (item.kind === "trait" && selfTy.kind === "param") {
    const last = item.bounds.at(-1);
    const after = last?.span ?? (generics.params.length > 0 ? generics.span : item.ident.span);
    edit = { span: after.shrinkToHi(), text: `${last ? " +" : ":"} ${printTraitSugared(ecx.tcx, goal)}` };
  }
  diagnostic.suggestEdits(`consider further restricting ${subject}`, [edit], "MachineApplicable");
}

function unusedParamName({ params }: Generics, bound: string): string {
  const taken = new Set(params.map(({ ident }) => ident.name));
  return [bound[0].toUpperCase(), ..."TUVWXYABC"].find((name) => !taken.has(name)) ?? "ParamName";
}
