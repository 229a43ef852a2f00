/**
 * The syntax tree, shaped like rustc's. Later phases work on it after expansion, with side tables keyed by node
 * identity, so no node object appears twice in a tree. `node` names a node's category and `kind` its variant.
 */
import type { Arm, Block, Expr, ExprField, Stmt } from "./ast/expressions.js";
import type { CrateRoot, FieldDef, Item, Param, UseTree, Variant } from "./ast/items.js";
import type { Pat, PatField } from "./ast/patterns.js";
import type {
  AnonConst,
  Constraint,
  GenericArgs,
  GenericBound,
  GenericParam,
  Generics,
  Lifetime,
  Path,
  PathSegment,
  TyNode,
  WherePredicate,
} from "./ast/types.js";

export type * from "./ast/common.js";
export type * from "./ast/expressions.js";
export type * from "./ast/items.js";
export type * from "./ast/patterns.js";
export type * from "./ast/types.js";

export type Node =
  | CrateRoot
  | Item
  | UseTree
  | Variant
  | FieldDef
  | Param
  | Generics
  | GenericParam
  | WherePredicate
  | GenericBound
  | TyNode
  | Path
  | PathSegment
  | GenericArgs
  | Constraint
  | Lifetime
  | AnonConst
  | Expr
  | ExprField
  | Arm
  | Block
  | Stmt
  | Pat
  | PatField;
