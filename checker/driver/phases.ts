/** The phases that one crate goes through. Their order is rustc's, since it is the order of the diagnostics. */

import type { Session } from "../diagnostics/session.js";
import { forEachDespiteFatal } from "../diagnostics/stop.js";
import { configureCrate, expandCrate } from "../expand/expand.js";
import type { Loader } from "../expand/host.js";
import { checkTypedBody, createBodyQueries, hasBody, typeck } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import {
  type CrateLints,
  checkDefiningBody,
  checkEarlyLints,
  checkLateLints,
  lintBodies,
  lintBody,
  lintStableFeatures,
} from "../lints/index.js";
import { checkConstValue, createSignatures } from "../lower/index.js";
import { enabledProposals, NAME_HOOKS, RULE_HOOKS, SYNTAX_HOOKS } from "../proposals/index.js";
import type { Def } from "../resolve/def.js";
import { createResolver } from "../resolve/index.js";
import type { Resolutions } from "../resolve/resolutions.js";
import {
  checkEntryPoint,
  checkItems,
  checkRecursiveValues,
  createRules,
  dumpVtables,
  implReturnTypeOf,
  isValidStaticTy,
  type RuleContext,
} from "../rules/index.js";
import { checkBodyPrivacy, checkPrivateInPublic } from "../rules/privacy/index.js";
import type { CrateRoot, Path } from "../syntax/ast.js";
import { checkAttributes, checkFeatureGates, checkLowering, validateAst } from "../syntax/validate/index.js";
import type { SegmentMeaning } from "../syntax/validate/lowering.js";
import { checkPathStability } from "../types/stability.js";
import { query, Tcx } from "../types/tcx.js";
import { standardLibrary } from "./library.js";

/** One crate on its way through the phases. */
export interface Unit {
  readonly sess: Session;
  readonly lints: CrateLints;
  readonly loader: Loader;
  readonly cfg: readonly string[];
  readonly checkCfg: readonly string[];
  /** The crates that it may name, already checked. */
  readonly externs: ReadonlyMap<string, Tcx>;
}

/** From a parsed crate to one whose every name is resolved. */
export function resolveCrate({ sess, lints, loader, cfg, checkCfg, externs }: Unit, root: CrateRoot): Tcx {
  const hooks = SYNTAX_HOOKS;
  configureCrate(sess, root, cfg, hooks);
  for (const proposal of enabledProposals(sess)) if (proposal.lints !== undefined) lints.catalog.add(proposal.lints);
  const library = standardLibrary();
  const resolved = new Map([...externs].map(([name, tcx]): [string, Resolutions] => [name, tcx.resolutions]));
  const resolver = createResolver(sess, library, resolved, NAME_HOOKS, loader);
  expandCrate(sess, root, { host: resolver.host, loader, cfg, checkCfg, hooks });
  validateAst(sess, root, hooks);
  const resolutions = resolver.finish();
  checkFeatureGates(sess, hooks);
  checkEarlyLints(lints, sess, root);
  checkLowering(sess, root, hooks, (path, index) => meaningOfSegment(resolutions, path, index));

  // As in rustc, a crate that is offered but never named brings no impls.
  const { crate } = resolutions;
  const named = [...externs.values()].filter((tcx) => crate.dependencies.includes(tcx.crate));
  const upstream = [...new Set(named.flatMap((tcx) => [...tcx.upstream, tcx]))];
  return new Tcx({ sess, crate, resolutions, library, upstream, signatures: createSignatures, bodies: laterPhases });
}

/** Only a trait takes arguments in parentheses, as `Fn(u8)` does. */
function meaningOfSegment(resolutions: Resolutions, path: Path, segment: number): ReturnType<SegmentMeaning> {
  const { res, unresolved } = resolutions.resOf(path);
  if (res.kind === "error") return "error";
  const last = path.segments.length - 1 - unresolved;
  if (segment > last) return "associated";
  if (res.kind !== "def") return "other";
  const named = segment === last ? res.def : segment === last - 1 ? res.def.parent : undefined;
  return named?.kind === "trait" || named?.kind === "traitAlias" ? "trait" : "other";
}

const rulesOf = query(
  (tcx, _: undefined): RuleContext => createRules(tcx, (fn) => checkDefiningBody(tcx, fn), RULE_HOOKS),
);

function laterPhases(tcx: Tcx): Tcx["bodies"] {
  return {
    ...createBodyQueries(tcx),
    isCoherent: (trait) => rulesOf(tcx, undefined).isCoherent(trait),
    implReturnTypeOf: (synthetic) => implReturnTypeOf(rulesOf(tcx, undefined), synthetic),
    isValidStaticTy: (def, ty) => isValidStaticTy(rulesOf(tcx, undefined), def, ty),
  };
}

export function analyzeCrate({ sess, lints }: Unit, tcx: Tcx): void {
  const { root, bodyOwners } = tcx.resolutions;
  const rules = rulesOf(tcx, undefined);
  checkEntryPoint(rules);
  checkAttributes(sess, root, SYNTAX_HOOKS);
  checkPathStability(tcx);
  lintStableFeatures(tcx);
  checkItems(rules);
  for (const proposal of enabledProposals(sess)) proposal.checkItems?.(rules);
  const bodyOf = (def: Def): BodyResults => typeck(tcx, def);
  // An anonymous constant is checked when its value is first needed, or else last. One within a body has no type, and so
  // no body of its own, until that body has been checked.
  const isAnonymous = ({ kind }: Def): boolean => kind === "anonConst";
  const bodies: Def[] = [];
  forEachDespiteFatal([...bodyOwners.filter((def) => !isAnonymous(def)), ...bodyOwners.filter(isAnonymous)], (def) => {
    if (!hasBody(tcx, def)) return;
    bodies.push(def);
    bodyOf(def);
    if (def.kind !== "const" && def.kind !== "static") return;
    lintBody(tcx, def);
    checkConstValue(tcx, def);
  });
  dumpVtables(rules);
  tcx.resolutions.reportUnusedTraitImports();
  lintBodies(tcx);
  checkRecursiveValues(rules);
  for (const def of bodies) checkTypedBody(tcx, def);
  if (sess.hasErrorsBesideLints) return;
  checkPrivateInPublic(tcx);
  checkLateLints(lints, tcx, bodyOf);
  checkBodyPrivacy(tcx, (def) => (hasBody(tcx, def) ? bodyOf(def) : undefined));
}
