/** Reads `#[derive(..)]`, and checks where the `#[default]` that goes with it stands. */
import type { Session } from "../../diagnostics/session.js";
import type { Attribute, Item, Path, Variant } from "../../syntax/ast.js";
import { needlessUnsafe } from "../../syntax/errors/attribute-checks.js";
import { readMetaList } from "../../syntax/meta-lists.js";
import type { ItemPlace } from "../../syntax/parser/items.js";
import { walk } from "../../syntax/walk.js";
import * as errors from "../errors/derives.js";

export function derivePaths(session: Session, attr: Attribute, item: Item, place: ItemPlace): Path[] {
  const { args, span, unsafeSpan } = attr;
  if (!("data" in item || item.kind === "enum") || (place !== "module" && place !== "block")) {
    session.report(errors.notADataType(span, item.span));
    return [];
  }
  if (unsafeSpan) session.report(needlessUnsafe(unsafeSpan, attr.name));
  if (args.kind !== "delimited") session.report(errors.malformedDerive(span));
  const list = args.kind === "delimited" ? readMetaList(session, args, true) : undefined;
  return (list ?? []).flatMap((meta) => {
    if (meta.kind === "literal") session.report(errors.literalInDerive(meta.literal));
    else if (meta.args.kind !== "empty") session.report(errors.argumentsInDerive(meta));
    return meta.kind === "literal" ? [] : [meta.path];
  });
}

/** Only a variant itself can be the default. */
export function reportStrayDefaults(session: Session, item: Item): void {
  walk(item, (node) => {
    if (node.node === "variant" || !("attrs" in node)) return true;
    for (const { name, span } of node.attrs) if (name === "default") session.report(errors.defaultOnNonUnit(span));
    return true;
  });
}

/** Whether the variant has one `#[default]`, without arguments. */
export function checkDefaultMark(session: Session, { attrs, ident }: Variant): boolean {
  const [first, ...rest] = attrs.filter(({ name }) => name === "default");
  if (rest.length > 0)
    session.report(
      errors.repeatedDefault(
        ident.span,
        first.span,
        rest.map(({ span }) => span),
      ),
    );
  else if (first.args.kind !== "empty") session.report(errors.defaultWithValue(first.span));
  else return true;
  return false;
}
