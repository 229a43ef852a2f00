/**
 * What validation notes on its walk of the whole tree, so that the later checks can leave most of it unvisited.
 *
 * Invariant: each predicate here holds of every node that its check could report on.
 */
import type { Session } from "../../diagnostics/session.js";
import type { Item, Node } from "../ast.js";

export class Survey {
  /** The nodes that could be unstable, parents first, each with the item that it is directly in. */
  readonly gateCandidates: { readonly node: Node; readonly parent: Item | undefined }[] = [];
  /** The items with something inside, their members apart, that lowering could reject. */
  readonly intricate = new Set<Item>();
  /** The paths that name a trait where a type is due, which name resolution adds. */
  readonly bareObjectTypes = new Set<Node>();
}

const bySession = new WeakMap<Session, Survey>();

export function surveyOf(session: Session): Survey {
  let survey = bySession.get(session);
  if (survey === undefined) {
    survey = new Survey();
    bySession.set(session, survey);
  }
  return survey;
}

export const Concern = { none: 0, gates: 1, lowering: 2, both: 3 } as const;

/** The later checks that the node itself, apart from its attributes and children, could matter to. */
export function concernOf(node: Node): number {
  switch (node.node) {
    case "expr":
      switch (node.kind) {
        case "literal":
          return node.literal.kind === "float"
            ? Concern.gates
            : node.literal.kind === "error"
              ? Concern.lowering
              : Concern.none;
        case "closure":
          return Concern.gates;
        case "underscore":
        case "await":
          return Concern.lowering;
        case "assign":
          return node.left.kind === "path" || node.left.kind === "field" ? Concern.none : Concern.lowering;
        default:
          return Concern.none;
      }
    case "ty":
      if (node.kind === "fnPtr") return Concern.both;
      return node.kind === "never" ? Concern.gates : node.kind === "implTrait" ? Concern.lowering : Concern.none;
    case "pat":
      if (node.kind === "box" || node.kind === "slice") return Concern.gates;
      if (node.kind === "literal") return node.expr.kind === "literal" ? Concern.none : Concern.lowering;
      return node.kind === "rest" || node.kind === "range" ? Concern.lowering : Concern.none;
    case "bound":
      if (node.kind !== "trait") return Concern.none;
      return (
        (node.binder.length > 0 ? Concern.gates : Concern.none) |
        (node.polarity === "maybe" ? Concern.lowering : Concern.none)
      );
    case "wherePredicate":
      return node.kind === "bound" && node.binder.length > 0 ? Concern.gates : Concern.none;
    case "genericArgs":
      return node.kind === "parenthesized" ? Concern.lowering : Concern.none;
    case "constraint":
      return node.kind === "bound" ? Concern.lowering : Concern.none;
    case "stmt":
      return node.kind === "item" ? Concern.lowering : Concern.none;
    case "item":
      return mayBeGated(node) ? Concern.gates : Concern.none;
    default:
      return Concern.none;
  }
}

function mayBeGated(item: Item): boolean {
  if (item.defaultSpan !== undefined) return true;
  if (item.kind === "impl") return item.negativeSpan !== undefined;
  if (item.kind === "trait") return item.isAuto;
  if (item.kind !== "fn") return item.kind === "typeAlias" || item.kind === "traitAlias";
  const { params, output } = item.sig.decl;
  return output?.kind === "never" || params.at(-1)?.ty.kind === "cVariadic";
}
