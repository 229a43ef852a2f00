// The gate that the error suggests does not break that circle.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Diff {}

impl<T: Diff> Diff for Vec<T> {}

struct Folder(Vec<Entry>);
struct Entry(Vec<Folder>);

impl Diff for Folder where Vec<Entry>: Diff {}
//~^ ERROR overflow evaluating the requirement `Vec<Folder>: Diff` [E0275]
impl Diff for Entry where Vec<Folder>: Diff {}
//~^ ERROR overflow evaluating the requirement `Vec<Entry>: Diff` [E0275]

fn main() {}
