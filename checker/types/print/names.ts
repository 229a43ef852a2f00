/** How the crate being checked sees a definition: by a name that is unique, or through a public path. */

import type { Def } from "../../resolve/def.js";
import type { Namespace } from "../../resolve/library.js";
import { hasAttribute } from "../../syntax/attributes.js";
import { query, type Tcx } from "../tcx.js";
import {
  claimName,
  findNameOwners,
  findVisibleParents,
  type NameGraph,
  nameKey,
  type VisibleParent,
} from "./visibility.js";

const NAMESPACES: Partial<Record<Def["kind"], Namespace>> = {
  mod: "type",
  struct: "type",
  union: "type",
  enum: "type",
  variant: "type",
  trait: "type",
  traitAlias: "type",
  tyAlias: "type",
  foreignTy: "type",
  fn: "value",
  const: "value",
  static: "value",
  ctor: "value",
  assocFn: "value",
  assocConst: "value",
  macro: "macro",
};

function upstreamGraph(tcx: Tcx): NameGraph<Def> {
  return {
    roots: tcx.crate.dependencies.filter(({ isLibrary }) => !isLibrary).map(({ root }) => root),
    publicNamesIn: (scope) =>
      scope.crate.isLibrary || !["mod", "enum", "trait"].includes(scope.kind)
        ? []
        : tcx
            .homeOf(scope)
            .resolutions.exportsOf(scope)
            .filter(({ visibility }) => visibility === "public"),
    isDocHidden: (def) => def.flags.isDocHidden === true,
    isTypeAlias: ({ kind }) => kind === "tyAlias" || kind === "assocTy",
  };
}

const upstreamParents = query((tcx, _: undefined) => findVisibleParents(upstreamGraph(tcx)));

const sourceNameOwners = query((tcx, _: undefined) => {
  const owners = findNameOwners(upstreamGraph(tcx));
  for (const def of tcx.resolutions.defs) {
    const namespace = NAMESPACES[def.kind];
    const isFreeItem = def.node?.node === "item" && !def.kind.startsWith("assoc") && def.kind !== "ctor";
    if (namespace !== undefined && isFreeItem && !def.flags.isForeign)
      claimName(owners, nameKey(def.name, namespace), def);
  }
  return owners;
});

export function visibleParentOf(tcx: Tcx, def: Def): VisibleParent | undefined {
  if (tcx.isLocal(def)) return undefined;
  if (!def.crate.isLibrary) return upstreamParents(tcx, undefined).get(def);
  const names = (crate: string) =>
    [tcx, ...tcx.upstream].some((each) => each.crate.dependencies.some(({ name }) => name === crate));
  const viaCore =
    isNoStd(tcx) && (def.crate.name !== "alloc" || names("alloc"))
      ? tcx.library.visibleParentOf(def, false)
      : undefined;
  return viaCore ?? tcx.library.visibleParentOf(def, true);
}

/** Such a crate loads `core` first, so paths begin there even if it goes on to name `std`. */
export function isNoStd({ resolutions }: Tcx): boolean {
  return hasAttribute(resolutions.root.attrs, "no_std");
}

/** The name alone, where it can mean nothing else. */
export const uniqueNameOf = query((tcx, def: Def): string | undefined => {
  const namespace = NAMESPACES[def.kind];
  const name = def.kind === "ctor" ? def.parent?.name : (visibleParentOf(tcx, def)?.name ?? def.name);
  if (namespace === undefined || name === undefined || tcx.resolutions.isGlobImported(name)) return undefined;
  const inSource = sourceNameOwners(tcx, undefined).get(nameKey(name, namespace));
  const inLibrary = tcx.library.ownerOfName(name, namespace);
  return (inSource ?? inLibrary) === def && (inLibrary ?? inSource) === def ? name : undefined;
});
