/** Where a proposal may change what parsing, expansion and validation accept. The driver supplies one for each. */
import type { Session } from "../diagnostics/session.js";
import type { Attribute, Item } from "./ast.js";

/** What rustc rejects on an item, and a proposal may give a meaning. */
export type Extension = "final" | "visibility" | "typeDefault" | "implTraitSelfType";

/** An item, and the trait, impl or `extern` block that it is a member of, if any. */
export interface Placed {
  readonly item: Item;
  readonly parent: Item | undefined;
}

/** `permits` and `validateItem` are asked only while the gate is on. */
export interface SyntaxHooks {
  readonly gate: string;
  /** rustc's own gates that this one turns on. */
  readonly bases?: readonly string[];
  /** The message of E0658, for syntax that the parser notes under this gate. */
  readonly gatedMessage?: string;
  /** The number of its tracking issue in Rust's repository, if it has one. */
  readonly issue?: number;
  permits?(session: Session, extension: Extension, placed: Placed): boolean;
  validateItem?(session: Session, placed: Placed): void;
  /** Whether an attribute that no macro in scope answers to is one of the proposal's. */
  claimsAttribute?(session: Session, attr: Attribute): boolean;
  /** Changes the item to the form that a claimed attribute stands for. The attribute has been taken off it. */
  rewriteAttribute?(session: Session, attr: Attribute, item: Item): void;
}

export function enabledHooks(session: Session, hooks: readonly SyntaxHooks[]): SyntaxHooks[] {
  return session.features.size === 0 ? [] : hooks.filter(({ gate }) => session.hasFeature(gate));
}
