/** `Resolutions`, as a view of the resolver's tables. */
import { bug } from "../source/assert.js";
import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { importPlaceIn } from "./candidates.js";
import type { ResolveContext } from "./context.js";
import { type Def, moduleOf } from "./def.js";
import { type Binding, defOfRes, isUserImport, rivalOf, type UseImport } from "./graph.js";
import { reportUnusedTraitImports } from "./imports/unused.js";
import { LIFETIME_ERROR } from "./late/ribs.js";
import type { Reach } from "./reach.js";
import { ERROR_RES, type GatedUse, type Resolutions } from "./resolutions.js";
import type { TraitScopes } from "./traits.js";

const NONE: readonly never[] = [];

export function createResolutions(
  cx: ResolveContext,
  traits: TraitScopes,
  reach: Reach,
  maybeUnusedTraitImports: readonly UseImport[],
): Resolutions {
  const { tables } = cx;
  let parents: Map<Node, Node> | undefined;

  return {
    crate: cx.crate,
    root: cx.root,
    defs: tables.defs,
    items: tables.items,
    bodyOwners: tables.bodyOwners,
    main: findMain(cx),
    externs: cx.externs,
    gatedUses: tables.gatedUses.sort((a, b) => placeOf(a) - placeOf(b)),
    isGlobImported(name) {
      traits.noteOffers();
      return cx.globImportedNames.has(name);
    },

    defOf: (node) => cx.defOf(node),
    findDef: (node) => tables.defOfNode.get(node),
    asyncReturnOf: (fn) => tables.asyncReturns.get(fn),
    implTraitParamsOf: (fn) => tables.implTraitParams.get(fn) ?? NONE,

    resOf: (path) => tables.paths.get(path) ?? bug("a path was never resolved"),
    resOfSegment: (segment) => tables.names.get(segment),
    resOfImplicitSelf: (ty) => tables.names.get(ty) ?? ERROR_RES,
    resOfIdentPat: (pat) => tables.names.get(pat) ?? { kind: "local", local: pat },
    targetOfLabel: (jump) => tables.labelTargets.get(jump),
    hasParens: (def) => tables.itemsWithParens.has(itemAround(def)),
    hasJumps: (def) => tables.itemsWithJumps.has(itemAround(def)),
    traitItemOf: (implItem) => tables.traitItems.get(implItem),

    lifetimeOf: (node) => tables.lifetimes.get((node.node === "ty" && node.lifetime) || node) ?? LIFETIME_ERROR,
    elidedLifetimesOf: (segment) => tables.elidedLifetimes.get(segment) ?? NONE,
    freshLifetimesOf: (binder) => tables.freshLifetimes.get(binder) ?? NONE,

    traitsInScope: (segment) => traits.at(segment),
    upvarsOf: (closure) => [...(tables.upvars.get(closure)?.values() ?? NONE)],
    restrictionOf: (item) => tables.restrictions.get(item),

    effectiveVisibilityOf: (def) => reach.of(def),

    parentOf(node) {
      parents ??= mapParents(cx.root);
      return parents.get(node);
    },
    exportsOf: (scope) =>
      cx.entriesOf(cx.moduleFor(scope)).flatMap(({ name, namespace, best }) => {
        const def = defOfRes(best?.res);
        if (best === undefined || def === undefined) return NONE;
        const by = best.via?.import;
        const span =
          by?.kind === "single" || by?.kind === "glob"
            ? by.tree.prefix.span
            : by?.kind === "externCrate"
              ? by.span
              : def.span;
        return { name, namespace, def, visibility: best.visibility, span, rival: defOfRes(rivalOf(best)?.res) };
      }),

    builtinExportsOf: (module) =>
      cx.moduleFor(module).entries.filter(({ best }) => best !== undefined && best.res.kind !== "def"),
    importPlace: (from) => importPlaceIn(moduleOf(from)),
    externCrateOf(crate) {
      const names = (binding: Binding | undefined) => defOfRes(binding?.res) === crate.root;
      for (const by of cx.imports) {
        if (by.kind === "externCrate" && names(by.scope.module.find(by.target.name, "type")?.best)) {
          return { name: by.target.name, item: by.item };
        }
      }
      const [name] = [...cx.externPrelude].find(([, { flag }]) => names(flag)) ?? NONE;
      return name === undefined ? undefined : { name, item: undefined };
    },
    confusedWithStdModule: (span) => tables.confusedWithStd.find((path) => path.contains(span)),
    reportUnusedTraitImports: () => reportUnusedTraitImports(cx, maybeUnusedTraitImports),
  };
}

function itemAround({ node, parent }: Def): Node | undefined {
  return node?.node === "item" || parent === undefined ? node : itemAround(parent);
}

function findMain(cx: ResolveContext): Resolutions["main"] {
  const binding = cx.rootModule.find("main", "value")?.best;
  const def = defOfRes(binding?.res);
  return binding && def && { def, span: binding.span, isImport: isUserImport(binding) };
}

function mapParents(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>();
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const parent = node;
    forEachChild(parent, (child) => {
      parents.set(child, parent);
      pending.push(child);
    });
  }
  return parents;
}

/** Uses within one path keep their order. */
function placeOf({ span }: GatedUse): number {
  const { file, lo } = span.sourceCallSite;
  return file.lineAt(lo);
}
