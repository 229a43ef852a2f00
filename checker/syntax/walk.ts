/** Visits the children of a node, in rustc's order. Attributes and the paths of macro calls are not children. */
import { assertNever } from "../source/assert.js";
import type {
  Expr,
  FnDecl,
  GenericArgs,
  Item,
  Node,
  Pat,
  Path,
  QualifiedSelf,
  Stmt,
  TyNode,
  Visibility,
} from "./ast.js";

export type Visit = (child: Node) => void;

/** Calls `visit` on `root` and everything below it, parents first. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | undefined): void {
  const step: Visit = (node) => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  step(root);
}

export function forEachChild(node: Node, visit: Visit): void {
  switch (node.node) {
    case "expr":
      exprChildren(node, visit);
      break;
    case "path":
      for (let at = 0; at < node.segments.length; at++) visit(node.segments[at]);
      break;
    case "segment":
      if (node.args) visit(node.args);
      break;
    case "ty":
      tyChildren(node, visit);
      break;
    case "pat":
      patChildren(node, visit);
      break;
    case "stmt":
      stmtChildren(node, visit);
      break;
    case "block":
      each(node.stmts, visit);
      break;
    case "item":
      itemChildren(node, visit);
      break;
    case "generics":
      each(node.params, visit);
      each(node.predicates, visit);
      break;
    case "genericParam":
      each(node.bounds, visit);
      if (node.kind === "const") visit(node.ty);
      if (node.kind !== "lifetime" && node.default) visit(node.default);
      break;
    case "wherePredicate":
      if (node.kind === "equality") each([node.left, node.right], visit);
      else {
        if (node.kind === "bound") each(node.binder, visit);
        visit(node.kind === "bound" ? node.ty : node.lifetime);
        each(node.bounds, visit);
      }
      break;
    case "bound":
      if (node.kind === "trait") each(node.binder, visit);
      if (node.kind === "use") each(node.args, visit);
      else visit(node.kind === "trait" ? node.path : node.lifetime);
      break;
    case "genericArgs":
      each(node.kind === "angle" ? node.args : node.inputs, visit);
      if (node.kind === "angle") each(node.constraints, visit);
      else if (node.output) visit(node.output);
      break;
    case "constraint":
      if (node.args) visit(node.args);
      if (node.kind === "equality") visit(node.term);
      else each(node.bounds, visit);
      break;
    case "param":
      visit(node.pat);
      visit(node.ty);
      break;
    case "field":
      visibility(node.vis, visit);
      visit(node.ty);
      break;
    case "variant":
      visibility(node.vis, visit);
      each(node.data.fields, visit);
      if (node.discriminant) visit(node.discriminant);
      break;
    case "useTree":
      visit(node.prefix);
      if (node.kind === "nested") each(node.trees, visit);
      break;
    case "arm":
      visit(node.pat);
      if (node.guard) visit(node.guard);
      visit(node.body);
      break;
    case "anonConst":
      visit(node.value);
      break;
    case "exprField":
      visit(node.expr);
      break;
    case "patField":
      visit(node.pat);
      break;
    case "crate":
      each(node.items, visit);
      break;
    case "lifetime":
      break;
    default:
      assertNever(node);
  }
}

/** Visits the generic arguments of a path, for a walk that has no use for its segments. */
export function forEachArguments({ segments }: Path, visit: (args: GenericArgs) => void): void {
  for (let at = 0; at < segments.length; at++) {
    const { args } = segments[at];
    if (args !== undefined) visit(args);
  }
}

function each(nodes: readonly Node[], visit: Visit): void {
  for (let at = 0; at < nodes.length; at++) visit(nodes[at]);
}

function visibility(vis: Visibility, visit: Visit): void {
  if (vis.kind === "restricted") visit(vis.path);
}

function qualifiedPath({ qself, path }: { qself: QualifiedSelf | undefined; path: Path }, visit: Visit): void {
  if (qself) visit(qself.ty);
  visit(path);
}

function declChildren(decl: FnDecl, visit: Visit): void {
  each(decl.params, visit);
  if (decl.output) visit(decl.output);
}

function itemChildren(item: Item, visit: Visit): void {
  visibility(item.vis, visit);
  if (item.restriction?.kind === "module") visit(item.restriction.path);
  if ("generics" in item) visit(item.generics);
  if ("bounds" in item) each(item.bounds, visit);
  switch (item.kind) {
    case "fn":
      declChildren(item.sig.decl, visit);
      if (item.body) visit(item.body);
      break;
    case "impl":
      if (item.trait) visit(item.trait);
      visit(item.selfTy);
      each(item.items, visit);
      break;
    case "mod":
    case "foreignMod":
    case "trait":
      each(item.items, visit);
      break;
    case "struct":
    case "union":
      each(item.data.fields, visit);
      break;
    case "enum":
      each(item.variants, visit);
      break;
    case "const":
    case "static":
      visit(item.ty);
      if (item.value) visit(item.value);
      break;
    case "typeAlias":
      if (item.ty) visit(item.ty);
      break;
    case "use":
      visit(item.tree);
      break;
    case "externCrate":
    case "traitAlias":
    case "macroRules":
    case "macroCall":
      break;
    default:
      assertNever(item);
  }
}

function stmtChildren(stmt: Stmt, visit: Visit): void {
  if (stmt.kind === "expr" || stmt.kind === "semi") visit(stmt.expr);
  else if (stmt.kind === "item") visit(stmt.item);
  else if (stmt.kind === "let") {
    visit(stmt.pat);
    if (stmt.ty) visit(stmt.ty);
    if (stmt.init) visit(stmt.init);
    if (stmt.otherwise) visit(stmt.otherwise);
  }
}

function tyChildren(ty: TyNode, visit: Visit): void {
  switch (ty.kind) {
    case "path":
      qualifiedPath(ty, visit);
      break;
    case "ref":
      if (ty.lifetime) visit(ty.lifetime);
      visit(ty.ty);
      break;
    case "ptr":
    case "paren":
      visit(ty.ty);
      break;
    case "slice":
      visit(ty.element);
      break;
    case "array":
      visit(ty.element);
      visit(ty.length);
      break;
    case "tuple":
      each(ty.elements, visit);
      break;
    case "fnPtr":
      each(ty.binder, visit);
      declChildren(ty.decl, visit);
      break;
    case "traitObject":
    case "implTrait":
      each(ty.bounds, visit);
      break;
    case "never":
    case "infer":
    case "implicitSelf":
    case "cVariadic":
    case "macroCall":
    case "error":
      break;
    default:
      assertNever(ty);
  }
}

function patChildren(pat: Pat, visit: Visit): void {
  switch (pat.kind) {
    case "ident":
      if (pat.sub) visit(pat.sub);
      break;
    case "path":
      qualifiedPath(pat, visit);
      break;
    case "tupleStruct":
      qualifiedPath(pat, visit);
      each(pat.elements, visit);
      break;
    case "struct":
      qualifiedPath(pat, visit);
      each(pat.fields, visit);
      break;
    case "tuple":
    case "slice":
      each(pat.elements, visit);
      break;
    case "or":
      each(pat.alternatives, visit);
      break;
    case "ref":
    case "box":
    case "paren":
      visit(pat.pat);
      break;
    case "literal":
      visit(pat.expr);
      break;
    case "range":
      if (pat.start) visit(pat.start);
      if (pat.end) visit(pat.end);
      break;
    case "wild":
    case "rest":
    case "missing":
    case "macroCall":
    case "error":
      break;
    default:
      assertNever(pat);
  }
}

function exprChildren(expr: Expr, visit: Visit): void {
  switch (expr.kind) {
    case "path":
      qualifiedPath(expr, visit);
      break;
    case "call":
      visit(expr.callee);
      each(expr.args, visit);
      break;
    case "methodCall":
      visit(expr.receiver);
      visit(expr.segment);
      each(expr.args, visit);
      break;
    case "binary":
    case "assign":
    case "assignOp":
      visit(expr.left);
      visit(expr.right);
      break;
    case "unary":
    case "borrow":
    case "await":
    case "try":
      visit(expr.operand);
      break;
    case "field":
      visit(expr.base);
      break;
    case "block":
    case "async":
      visit(expr.block);
      break;
    case "array":
    case "tuple":
      each(expr.elements, visit);
      break;
    case "repeat":
      visit(expr.element);
      visit(expr.count);
      break;
    case "cast":
      visit(expr.operand);
      visit(expr.ty);
      break;
    case "index":
      visit(expr.base);
      visit(expr.index);
      break;
    case "range":
      if (expr.start) visit(expr.start);
      if (expr.end) visit(expr.end);
      break;
    case "struct":
      qualifiedPath(expr, visit);
      each(expr.fields, visit);
      if (expr.base) visit(expr.base);
      break;
    case "let":
      visit(expr.pat);
      visit(expr.scrutinee);
      break;
    case "if":
    case "while":
      visit(expr.condition);
      visit(expr.body);
      if (expr.kind === "if" && expr.otherwise) visit(expr.otherwise);
      break;
    case "for":
      visit(expr.pat);
      visit(expr.iterable);
      visit(expr.body);
      break;
    case "loop":
      visit(expr.body);
      break;
    case "match":
      visit(expr.scrutinee);
      each(expr.arms, visit);
      break;
    case "closure":
      each(expr.binder, visit);
      declChildren(expr.decl, visit);
      visit(expr.body);
      break;
    case "constBlock":
    case "break":
    case "return":
      if (expr.value) visit(expr.value);
      break;
    case "paren":
      visit(expr.inner);
      break;
    case "formatArgs":
      for (const argument of expr.args) visit(argument.expr);
      break;
    case "offsetOf":
      visit(expr.container);
      break;
    case "literal":
    case "continue":
    case "underscore":
    case "macroCall":
    case "error":
      break;
    default:
      assertNever(expr);
  }
}
