/** Chooses what the facts hold: whatever has a public name, and all that its signatures and impls lead to. */
import { subterms } from "../../checker/types/fold.js";
import type { Term } from "../../checker/types/terms.js";
import { type Entry, entryOf, isVendorIntrinsic, type Tree } from "./entries.js";
import type { Names } from "./names.js";
import type { Signatures } from "./signatures.js";

function defsIn(terms: readonly (Term | undefined)[]): Entry[] {
  return terms
    .flatMap((term) => (term === undefined ? [] : subterms(term)))
    .flatMap((term) => ("def" in term && term.def !== undefined ? entryOf(term.def) : []));
}

/** Whether a program can call its methods, and so be told that one is private. */
function isForPublicType({ inner, doc }: Entry): boolean {
  const self = inner.impl?.for.resolved_path;
  return self === undefined || (doc.index[self.id]?.visibility ?? "public") === "public";
}

/** Calls go to a trait's methods and never to an impl's, so those are left out. */
export function keptMembersOf(entry: Entry): readonly Entry[] {
  const { kind, flags, members } = entry;
  if (kind !== "impl") return members;
  return members.filter((member) =>
    flags.isTraitImpl
      ? member.kind !== "assocFn"
      : (member.visibility === "public" || (isForPublicType(entry) && !entry.path.includes("::sys::"))) &&
        !isVendorIntrinsic(member.item),
  );
}

/** In source order, with what the generator made up last. */
export function findReachable(tree: Tree, names: Names, signatures: Signatures): Entry[] {
  const reached = new Set<Entry>();
  const reach = (entry: Entry | "public" | undefined): void => {
    if (entry === undefined || entry === "public" || reached.has(entry)) return;
    reached.add(entry);
    const { own } = signatures.genericsOf(entry);
    const terms = [
      ...own.flatMap((param) => [
        signatures.defaultOf(param),
        param.sort === "const" ? signatures.constTyOf(param) : undefined,
      ]),
      ...signatures.clausesOf(entry),
      ...signatures.boundsOf(entry),
      signatures.declaredTypeOf(entry),
      signatures.fnSigOf(entry),
    ];
    for (const each of [entry.parent, entry.visibility, entry.ctor, ...keptMembersOf(entry), ...defsIn(terms)])
      reach(each);
  };

  const scopes = new Set(tree.roots);
  for (const scope of scopes) {
    reach(scope);
    for (const { def, visibility } of names.namesIn(scope)) {
      if (def.kind === "mod" && visibility !== "public") reach(def);
      else if (visibility === "public" && (def.kind === "mod" || !isVendorIntrinsic(def.item))) scopes.add(def);
    }
  }
  for (const entry of tree.entries) if (entry.flags.langItem !== undefined) reach(entry);

  // A pattern type has no term, and its impls would pass for those of the type that it restricts.
  const impls = tree.entries.filter(({ kind, inner }) => kind === "impl" && inner.impl?.for.pat === undefined);
  for (let size = 0; size < reached.size; ) {
    size = reached.size;
    for (const impl of impls) {
      if (
        reached.has(impl) ||
        !writtenDefsOf(impl, tree).every((def) => def && (def.kind === "tyAlias" || reached.has(def)))
      )
        continue;
      const header = defsIn([signatures.typeOf(impl), signatures.traitRefOf(impl)]);
      if (header.every((def) => reached.has(def)) && (impl.flags.isTraitImpl || keptMembersOf(impl).length > 0))
        reach(impl);
    }
  }
  const written = new Set(tree.entries);
  return [
    ...tree.entries.filter((entry) => reached.has(entry)),
    ...[...reached].filter((entry) => !written.has(entry)),
  ];
}

/** What an impl's header names. An `undefined` is a type or trait of a private dependency, or one local to a body. */
function writtenDefsOf({ inner, doc }: Entry, tree: Tree): (Entry | undefined)[] {
  const ids = JSON.stringify([inner.impl?.trait, inner.impl?.for]).matchAll(/"id":(\d+)/g);
  return [...ids].map(([, id]) => tree.resolve(doc, Number(id)));
}
