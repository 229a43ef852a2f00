import { readFileSync } from "node:fs";
import test from "ava";
import type { Def } from "../resolve/def.js";
import { openLibrary } from "./index.js";

const library = openLibrary(readFileSync(new URL("../../../checker/stdlib/facts.txt", import.meta.url)));

/** Every definition that a path, a member or an impl leads to. */
function everyDef(): Set<Def> {
  const defs = new Set(["core", "alloc", "std"].flatMap((name) => library.crateNamed(name)?.root ?? []));
  for (const def of defs) {
    const exported = def.kind === "mod" ? library.exportsOf(def).map((each) => each.def) : [];
    const impls = def.kind === "trait" ? library.traitImplsOf(def).all() : library.inherentImplsOf(def);
    for (const each of [...exported, ...def.members, ...impls]) defs.add(each);
  }
  return defs;
}

test("every definition decodes, with a place and a signature", (t) => {
  const defs = [...everyDef()];
  t.true(defs.length > 20_000);
  t.deepEqual(
    defs.filter(({ span }) => !/\/(?:library|deps)\//.test(span.file.name)).map(({ name }) => name),
    [],
  );
  t.notThrows(() => {
    for (const def of defs) {
      library.ownClausesOf(def);
      if (def.kind === "fn" || def.kind === "assocFn") library.fnSigOf(def);
      if (def.kind === "impl" || def.kind === "field") library.typeOf(def);
    }
  });
});

test("a key that is missing stays missing", (t) => {
  for (const name of ["", "\u{10FFFF}", "no_such_method", "no_such_method"])
    t.deepEqual(library.traitsWithItem(name), []);
  t.deepEqual(
    library.traitsWithItem("flat_map").map(({ name }) => name),
    ["Iterator"],
  );
});
