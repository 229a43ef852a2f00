/** The type that a trait is derived for: the header of its impls, and the ways to take its values apart. */
import type {
  Expr,
  FieldDef,
  GenericArg,
  GenericParam,
  Generics,
  Item,
  ItemOf,
  Node,
  Pat,
  Path,
  TyNode,
  Variant,
  VariantData,
  WherePredicate,
} from "../../syntax/ast.js";
import { listedItems } from "../../syntax/attributes.js";
import {
  anonConst,
  bindingPattern,
  emptyGenerics,
  makeItem,
  pathExpr,
  pathType,
  wordAttribute,
} from "../../syntax/build.js";
import { cloneSyntax } from "../../syntax/clone.js";
import { soleIdent } from "../../syntax/paths.js";
import { forEachChild } from "../../syntax/walk.js";
import type { Builder } from "./builder.js";

export type DataType = ItemOf<"struct" | "enum" | "union">;

/** A field of `self`, and of `other` where there is one. Both are references to it. */
export interface FieldAccess {
  readonly b: Builder;
  readonly field: FieldDef;
  readonly own: Expr;
  other(): Expr;
}

/** A struct, or one variant of an enum. */
export interface Shape {
  readonly data: VariantData;
  readonly variant: Variant | undefined;
}

const INHERITED_ATTRIBUTES = ["allow", "warn", "deny", "forbid", "expect"];

export class Subject {
  readonly shapes: readonly Shape[];
  readonly fields: readonly FieldDef[];
  private readonly isPacked: boolean;

  constructor(
    readonly item: DataType,
    readonly b: Builder,
  ) {
    this.shapes =
      item.kind === "enum"
        ? item.variants.map((variant) => ({ data: variant.data, variant }))
        : [{ data: item.data, variant: undefined }];
    this.fields = this.shapes.flatMap(({ data }) => data.fields);
    this.isPacked = listedItems(item.attrs, "repr").some(({ name }) => name === "packed");
  }

  /** The type with its own parameters as arguments. */
  selfType(b = this.b): TyNode {
    const args = this.item.generics.params.map(({ kind, ident }): GenericArg => {
      const path = b.at(ident.span).path([ident]);
      if (kind === "lifetime") return { node: "lifetime", ident, span: path.span };
      return kind === "type" ? pathType(path) : anonConst(pathExpr(path));
    });
    return pathType(b.path([this.item.ident], args));
  }

  /** An impl of `trait` in which every type parameter, and every associated type of one in a field, has `bounds`. */
  impl(trait: string, bounds: readonly string[], members: Item[]): Item {
    const { b, item } = this;
    const generics = this.implGenerics(
      this.isPacked && bounds.length > 0 && trait !== "marker::Copy" && trait !== "default::Default"
        ? [...bounds, "marker::Copy"]
        : bounds,
    );
    const selfTy = this.selfType(b.at(item.ident.span));
    const impl = makeItem(
      {
        kind: "impl",
        generics,
        safety: undefined,
        negativeSpan: undefined,
        trait: b.corePath(trait),
        selfTy,
        items: members,
      },
      b.span,
    );
    impl.attrs = [
      wordAttribute("automatically_derived", b.span),
      ...item.attrs.filter(({ name }) => INHERITED_ATTRIBUTES.includes(name)),
    ];
    impl.isPlain = item.isPlain;
    return impl;
  }

  private implGenerics(bounds: readonly string[]): Generics {
    const { b, item } = this;
    const { params, predicates, hasWhere, whereSpan, span } = item.generics;
    if (params.length === 0 && !hasWhere) return emptyGenerics(b.at(span).span);
    const implParams = cloneSyntax(params).map((param): GenericParam => {
      if (param.kind === "lifetime") return param;
      const here = b.at(param.ident.span);
      if (param.kind === "const") return { ...param, default: undefined };
      return {
        ...param,
        bounds: [...bounds.map((trait) => here.bound(trait)), ...param.bounds],
        default: undefined,
        span: here.span,
      };
    });
    const own = cloneSyntax(predicates).map((predicate) => ({ ...predicate, span: b.at(predicate.span).span }));
    const all = [...own, ...this.projectionPredicates(bounds)];
    return {
      node: "generics",
      params: implParams,
      predicates: all,
      hasWhere,
      whereSpan: b.at(whereSpan).span,
      span: b.at(span).span,
    };
  }

  private projectionPredicates(bounds: readonly string[]): WherePredicate[] {
    const { b } = this;
    const names = this.item.generics.params.flatMap(({ kind, ident }) => (kind === "type" ? [ident.name] : []));
    const predicates: WherePredicate[] = [];
    const search = (node: Node, binder: GenericParam[]): void => {
      if (
        node.node === "ty" &&
        node.kind === "path" &&
        !node.qself &&
        !soleIdent(node.path) &&
        names.includes(node.path.segments[0].ident.name)
      ) {
        const copies = cloneSyntax({ binder, ty: node });
        predicates.push({
          node: "wherePredicate",
          kind: "bound",
          ...copies,
          bounds: bounds.map((trait) => b.bound(trait)),
          span: b.span,
        });
      }
      forEachChild(node, (child) => search(child, "binder" in node ? [...binder, ...node.binder] : binder));
    };
    if (names.length > 0 && bounds.length > 0) for (const { ty } of this.fields) search(ty, []);
    return predicates;
  }

  pathTo({ variant }: Shape): Path {
    const { b, item } = this;
    return variant ? b.at(variant.span).path([item.ident, variant.ident]) : b.path([item.ident]);
  }

  /** A value of `shape`, whose fields have `values`. */
  construct(shape: Shape, values: Expr[]): Expr {
    const { b } = this;
    const path = this.pathTo(shape);
    if (shape.data.kind === "unit") return pathExpr(path);
    if (shape.data.kind === "tuple") return b.expr({ kind: "call", callee: pathExpr(path), args: values });
    const fields = shape.data.fields.map(({ ident = b.ident(""), span }, index) => {
      return {
        node: "exprField" as const,
        attrs: [],
        ident,
        expr: values[index],
        isShorthand: false,
        span: b.at(span).span,
      };
    });
    return b.expr({
      kind: "struct",
      qself: undefined,
      path,
      fields,
      base: undefined,
      restSpan: undefined,
      isRecovered: shape.data.isRecovered,
    });
  }

  /** An expression that applies `use` to the fields of `self`, and of `other` if `isBinary` and it has the same shape. */
  destructure(isBinary: boolean, use: (fields: FieldAccess[], shape: Shape) => Expr, otherwise?: () => Expr): Expr {
    const { b, item, shapes } = this;
    if (item.kind !== "enum") return use(this.structFields(item.data), shapes[0]);
    if (shapes.length === 0) return b.expr({ kind: "match", scrutinee: b.deref(b.variable("self")), arms: [] });
    const matched = otherwise ? shapes.filter(({ data }) => data.fields.length > 0) : shapes;
    if (otherwise && matched.length === 0) return otherwise();
    const arms = matched.map((shape) => {
      const own = this.pattern(shape, "__self");
      const pat: Pat = isBinary
        ? { node: "pat", kind: "tuple", elements: [own, this.pattern(shape, "__arg1")], span: b.span }
        : own;
      const fields = shape.data.fields.map((field, index): FieldAccess => {
        const here = b.at(field.span);
        return { b: here, field, own: here.variable(`__self_${index}`), other: () => here.variable(`__arg1_${index}`) };
      });
      return b.arm(pat, use(fields, shape));
    });
    if (otherwise && shapes.length > 1) arms.push(b.arm(b.wild(), otherwise()));
    const scrutinee: Expr = isBinary
      ? b.expr({ kind: "tuple", elements: [b.variable("self"), b.variable("other")] })
      : b.variable("self");
    return b.expr({ kind: "match", scrutinee, arms });
  }

  private structFields({ fields }: VariantData): FieldAccess[] {
    return fields.map((field, index) => {
      const b = this.b.at(field.span);
      const access = (owner: string): Expr => {
        const ident = field.ident ?? { name: String(index), span: field.span };
        const place = b.expr({ kind: "field", base: this.b.variable(owner), ident });
        // A reference to a packed field could be misaligned, so it is copied out first.
        return b.borrow(this.isPacked ? b.blockExpr([], place) : place);
      };
      return { b, field, own: access("self"), other: () => access("other") };
    });
  }

  private pattern(shape: Shape, prefix: string): Pat {
    const path = this.pathTo(shape);
    const common = { node: "pat", qself: undefined, path, span: this.b.span } as const;
    const elements = shape.data.fields.map(({ span }, index) =>
      bindingPattern(this.b.at(span).ident(`${prefix}_${index}`)),
    );
    if (shape.data.kind === "unit") return { ...common, kind: "path" };
    if (shape.data.kind === "tuple") return { ...common, kind: "tupleStruct", elements };
    const fields = shape.data.fields.map(({ ident = this.b.ident("") }, index) => {
      return {
        node: "patField" as const,
        attrs: [],
        ident,
        pat: elements[index],
        isShorthand: false,
        span: elements[index].span,
      };
    });
    return { ...common, kind: "struct", fields, restSpan: undefined, isRecovered: shape.data.isRecovered };
  }
}
