import test from "ava";
import { normalize, type PathNames } from "./normalize.js";

const PATHS: PathNames = [
  ["/build/ui/case", "$TEST_BUILD_DIR"],
  ["/build", "$BUILD_DIR"],
  ["C:\\My Tests\\ui", "$DIR"],
];

const CASES: Readonly<Record<string, readonly [output: string, snapshot: string]>> = {
  "build folders": ["/build/ui/case/a and /build/other", "$TEST_BUILD_DIR/a and $BUILD_DIR/other"],
  "Windows separators": ["C:\\My Tests\\ui\\sub dir\\a.rs and lib\\\\b.rs", "$DIR/sub dir/a.rs and lib/b.rs"],
  "positions in the library": [
    "/rustc/FAKE_PREFIX/library/core/src/cmp.rs:12:5: 14:6",
    "$SRC_DIR/core/src/cmp.rs:LL:COL",
  ],
  "the commit of a release": [`/rustc/${"5a".repeat(20)}/compiler/lib.rs`, "$COMPILER_DIR/lib.rs"],
  "CRLF and tabs": ["a\tb\r\n", "a\\tb\n"],
  "the hash of a long type": [
    "/build/ui/case/case.long-type-8231.txt",
    "$TEST_BUILD_DIR/case.long-type-$LONG_TYPE_HASH.txt",
  ],
  "the id of a thread": ["thread 'main' (4711) panicked", "thread 'main' ($TID) panicked"],
  "annotations, with the space before them": ["LL | f(); //~ ERROR a\nLL |\n  //[old]~^ NOTE b\n", "LL | f();\nLL |\n"],
  "symbol hashes": ["symbol(_RNvCs1a2B_4case1fB2_)", "symbol(_RNvCsCRATE_HASH_4case1fB<REF>_)"],
  "allocation ids, pointers first": ["alloc9 ╾─a7+0x4<imm>─╼ alloc7", "ALLOC1 ╾ALLOC0+0x4<imm>╼ ALLOC0"],
};

for (const [title, [output, snapshot]] of Object.entries(CASES)) {
  test(`normalizes ${title}`, (t) => t.is(normalize(output, PATHS, false), snapshot));
}
