/** Where a proposal may change what names mean. The driver supplies one for each proposal that does. */
import type { Item, Path } from "../syntax/ast.js";
import type { OpenDef } from "./collect/definitions.js";
import type { ResolveContext } from "./context.js";
import type { Def } from "./def.js";
import type { ParentScope } from "./graph.js";
import type { LateContext } from "./late/context.js";

/** All but `checkPath` are asked only while the gate is on. */
export interface NameHooks {
  readonly gate: string;
  /** Sees each item's definition once its name is bound, and may change it. */
  collected?(cx: ResolveContext, def: OpenDef, item: Item, scope: ParentScope): void;
  /** Runs when imports are resolved and before any path in an item is, so that it can still move definitions. */
  rearrange?(cx: ResolveContext): void;
  /** Resolves an item in its own way, and says whether it did. */
  resolveItem?(late: LateContext, item: Item): boolean;
  /** Says whether `impl(in module)` may stand on `def`, having reported it if not. */
  acceptsRestriction?(cx: ResolveContext, def: Def, module: Def, path: Path): boolean;
  /** Sees each path that names an associated item, which may be of a crate that has the gate on. */
  checkPath?(late: LateContext, def: Def, path: Path): void;
}
