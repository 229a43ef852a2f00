import test from "ava";
import { check } from "../index.js";

const textOf = (source: string): string => check({ sources: { "main.rs": source }, edition: 2021 }).text;

/** Each reads, imports from or misses in the library's modules, which all checks in a process share. */
const PROGRAMS = [
  "use std::collections::HashMapp;\nfn main() {}",
  "use std::collections::*;\nuse std::io::prelude::*;\nfn main() { let _: HashSet<u8>; BTreeMapp::new(); }",
  "use std::fmt::*;\nuse std::io::*;\nfn main() { let _: Result<u8>; }",
  "use std::fs::Path;\nfn main() { Somme(1); 1u8.clonee(); }",
  "#![no_implicit_prelude]\nfn main() { drop(1u8.clone()); }",
];

test("a check's errors do not depend on the checks before it", (t) => {
  const first = PROGRAMS.map(textOf);
  for (const text of first) t.regex(text, /^error/m);
  t.deepEqual(PROGRAMS.toReversed().map(textOf).reverse(), first);
});
