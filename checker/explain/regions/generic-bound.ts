/** E0309, E0310 and E0311: a parameter or an associated type that may not live long enough. */

import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { type Def, isWithin } from "../../resolve/def.js";
import { type RegionOrigin, spanOfOrigin } from "../../solve/index.js";
import type { GenericParamDef } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import type { Tcx } from "../../types/tcx.js";
import type { Region, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { boundsSpanFor, genericsNodeOf, whereClauseTail } from "../generics-syntax.js";
import { extraImplObligationError } from "../index.js";
import { declarationOf, describeRegion, nameOfRegion, noteOrigin, usesOfLifetime } from "./describe.js";

const ADVICE = "consider adding an explicit lifetime bound";

export function genericBoundError(ecx: ExplainCtxt, scope: Def, origin: RegionOrigin, ty: Ty, sub: Region): Diagnostic {
  const printed = ecx.print(ty);
  const name = nameOfRegion(sub);
  if (origin.kind === "compareImplItem")
    return extraImplObligationError(
      ecx,
      origin.span,
      origin.implItem,
      origin.traitItem,
      `\`${printed}: ${ecx.print(sub)}\``,
    );
  const span = spanOfOrigin(origin);
  const subject = `the ${ty.kind === "param" ? "parameter" : ty.kind === "opaque" ? "opaque" : "associated"} type \`${printed}\``;
  const isPlaceholder = sub.kind === "placeholder";
  const code = sub.kind === "static" ? "E0310" : name === undefined || isPlaceholder ? "E0311" : "E0309";
  const diagnostic = error(span, `${subject} may not live long enough`, code);
  const lifetime = isPlaceholder
    ? { text: `lifetime \`${ecx.print(sub)}\``, span }
    : describeRegion(ecx.tcx, scope, sub, span);
  diagnostic.label(lifetime.span ?? span, `${subject} must be valid for ${lifetime.text}...`);
  noteOrigin(ecx, diagnostic, origin);
  if ((ty.flags | sub.flags) & (Has.regionVar | Has.placeholder | Has.opaque))
    return diagnostic.help(`${ADVICE} \`${printed}: ${name ?? "'_"}\`...`);
  const edits = boundEdits(ecx, scope, ty, sub);
  return edits.length === 0 ? diagnostic : diagnostic.suggestEdits(ADVICE, edits, "MaybeIncorrect");
}

/** The bound goes on the parameter itself if the lifetime is in scope there, and otherwise in a where-clause. */
function boundEdits(ecx: ExplainCtxt, within: Def, ty: Ty, sub: Region): Edit[] {
  const { tcx } = ecx;
  let scope = within;
  while (scope.kind === "opaqueTy" && scope.parent !== undefined) scope = scope.parent;
  const param = ty.kind === "param" ? tcx.genericsOf(scope).all[ty.index] : undefined;
  const typeScope = param === undefined ? scope : declarerOf(param);
  const lifetime = sub.kind === "early" ? tcx.genericsOf(within).all.at(sub.index) : undefined;
  const lifetimeScope = sub.kind === "late" ? sub.scope : lifetime && declarerOf(lifetime);
  const target = lifetimeScope === undefined || isWithin(typeScope, lifetimeScope) ? typeScope : lifetimeScope;
  const { name, edits } = nameLifetime(tcx, within, lifetimeScope ?? scope, sub);
  if (param?.def !== undefined && target === typeScope) {
    const bounds = boundsSpanFor(tcx, typeScope, param.def);
    const colon = param.def.node?.node === "genericParam" ? param.def.node.colonSpan : undefined;
    if (bounds === undefined && colon !== undefined) return [...edits, { span: colon.shrinkToHi(), text: ` ${name}` }];
    if (bounds === undefined) return [...edits, { span: param.def.nameSpan.shrinkToHi(), text: `: ${name}` }];
    if (bounds.openParen === undefined) return [...edits, { span: bounds.span, text: ` + ${name}` }];
    return [...edits, { span: bounds.openParen, text: "(" }, { span: bounds.span, text: `) + ${name}` }];
  }
  const generics = genericsNodeOf(target);
  if (generics === undefined || (ty.kind === "projection" && ty.def.flags.isSynthetic)) return edits;
  const tail = whereClauseTail(generics);
  return [...edits, { span: tail.span, text: `${tail.lead} ${ecx.print(ty)}: ${name}` }];
}

/** An `impl Trait` has copies of parameters that its function or impl declares. */
function declarerOf({ owner, def }: GenericParamDef): Def {
  return owner.flags.isSynthetic || owner.kind === "opaqueTy" ? (def?.parent ?? owner) : owner;
}

/** The lifetime's name, with the edits that give it one if it is elided. */
function nameLifetime(tcx: Tcx, scope: Def, owner: Def, region: Region): { name: string; edits: Edit[] } {
  const written = nameOfRegion(region);
  const param = declarationOf(tcx, scope, region);
  const generics = genericsNodeOf(owner);
  const item = owner.node;
  if (written !== undefined || param === undefined || generics === undefined || item?.node !== "item")
    return { name: written ?? "'_", edits: [] };
  const taken = [owner, owner.parent, ...owner.members].flatMap((def) => (def && genericsNodeOf(def)?.params) ?? []);
  const names = Array.from("abcdefghijklmnopqrstuvwxyz", (letter) => `'${letter}`);
  const name = names.find((each) => taken.every(({ ident }) => ident.name !== each)) ?? "'lt";
  const roots =
    item.kind === "fn"
      ? [...item.sig.decl.params.map(({ ty }) => ty), item.sig.decl.output]
      : item.kind === "impl"
        ? [item.trait, item.selfTy]
        : [];
  const edits = roots
    .flatMap((root) => (root === undefined ? [] : usesOfLifetime(tcx, root, param)))
    .map(({ node }): Edit => {
      if (node.node === "ty") return { span: node.span.withLo(node.span.lo + 1).shrinkToLo(), text: `${name} ` };
      if (node.node !== "segment") return { span: node.span, text: name };
      if (node.args === undefined) return { span: node.span.shrinkToHi(), text: `<${name}>` };
      return { span: node.args.span.withLo(node.args.span.lo + 1).shrinkToLo(), text: `${name}, ` };
    });
  const [first] = generics.params;
  const declaration =
    first === undefined
      ? { span: generics.span, text: `<${name}>` }
      : { span: first.span.shrinkToLo(), text: `${name}, ` };
  return { name, edits: [declaration, ...edits] };
}
