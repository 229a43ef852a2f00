/** Suggests `#[derive]` for a local type whose fields all have the trait. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { variantsOf } from "../../../resolve/def.js";
import { implementsTrait, mustApply, type ParamEnv } from "../../../solve/index.js";
import { selfTyOf } from "../../../types/generics.js";
import type { TraitPredicate } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";

const DERIVABLE = ["Default", "Eq", "PartialEq", "Ord", "PartialOrd", "Clone", "Copy", "Hash", "Debug"];

export function canSuggestDerive({ tcx, infcx }: ExplainCtxt, env: ParamEnv, goal: TraitPredicate): boolean {
  const name = goal.def.flags.diagnosticItem ?? "";
  const ty = selfTyOf(goal);
  if (goal.isNegative || !DERIVABLE.includes(name) || ty.kind !== "adt" || !tcx.isLocal(ty.def)) return false;
  if (name === "Default" && ty.def.kind === "enum") return false;
  if (goal.args.length > 1 && goal.args[1] !== ty) return false;
  return variantsOf(ty.def)
    .flatMap(({ members }) => members.map((field) => tcx.typeOf(field, ty.args)))
    .every((field) =>
      mustApply(
        implementsTrait(
          infcx,
          env,
          goal.def,
          goal.args.map(() => field),
        ),
      ),
    );
}

export function suggestDerive(ecx: ExplainCtxt, diagnostic: Diagnostic, env: ParamEnv, goal: TraitPredicate): void {
  const ty = selfTyOf(goal);
  if (ty.kind !== "adt" || !canSuggestDerive(ecx, env, goal)) return;
  const attribute = `#[derive(${goal.def.name})]`;

  const message = `consider annotating \`${ecx.print(ty)}\` with \`${attribute}\``;
  diagnostic.suggest(ty.def.span.shrinkToLo(), message, `${attribute}\n`, "MaybeIncorrect", "verbose");
}
