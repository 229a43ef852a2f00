/**
 * An outline of the three types of `hashbrown` that rustc names when a `HashMap` or a `HashSet` lacks an auto trait.
 *
 * The toolchain has no source for that crate. The outline holds what rustc's notes show: the types, what they contain,
 * and the lines at which they stand.
 */
export const HASHBROWN = "hashbrown";
/** Where rustc says that its source was. */
export const HASHBROWN_PREFIX = "/rust/deps/hashbrown-0.16.1/";

const PREAMBLE = "use alloc::alloc::{Allocator, Global};";

function atLine(line: number, item: string): string {
  return `${PREAMBLE}${"\n".repeat(line - 1)}${item}\n`;
}

/** By the name of each file in the crate's `src`. */
export const HASHBROWN_OUTLINE: Readonly<Record<string, string>> = {
  "lib.rs": "#![no_std]\n#![feature(allocator_api)]\nextern crate alloc;\nmod map;\nmod raw;\nmod set;\n",
  "map.rs": atLine(
    185,
    "pub struct HashMap<K, V, S, A: Allocator = Global> { hasher: S, table: crate::raw::RawTable<(K, V), A> }",
  ),
  "set.rs": atLine(114, "pub struct HashSet<T, S, A: Allocator = Global> { map: crate::map::HashMap<T, (), S, A> }"),
  "raw.rs": `${PREAMBLE}
pub struct RawTable<T, A: Allocator = Global> { allocator: A, contents: core::marker::PhantomData<T> }
unsafe impl<T: Send, A: Allocator + Send> Send for RawTable<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for RawTable<T, A> {}
`,
};
