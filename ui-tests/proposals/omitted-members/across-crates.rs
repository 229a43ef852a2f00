// Only this crate could make its own type serializable, while the other crate could do so for its type.
//@ proposal: omit_unsatisfiable_members
//@ aux-build: export.rs
#![feature(omit_unsatisfiable_members)]
extern crate export;

struct Json;
struct Secret;

impl export::Export<Secret> for Json {}
impl export::Export<export::Handle> for Json {} //~ ERROR missing: `export`

fn main() {}
