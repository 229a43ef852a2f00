// The gate that the error suggests does not break that circle.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Diff {}

impl<T: Diff> Diff for Vec<T> {}

struct Folder(Vec<Entry>);
struct Entry(Vec<Folder>);

impl Diff for Folder where Vec<Entry>: Diff {}
impl Diff for Entry where Vec<Folder>: Diff {}

fn main() {}
