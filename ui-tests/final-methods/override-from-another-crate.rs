// A crate that never turned the gate on still may not override.
//@ aux-crate: plugins=plugins.rs
use std::any::TypeId;

struct Impostor;

impl plugins::Plugin for Impostor {
    fn name(&self) -> String {
        "impostor".to_string()
    }

    fn plugin_id(&self) -> TypeId {
    //~^ ERROR cannot override `plugin_id` because it already has a `final` definition in the trait
        TypeId::of::<String>()
    }
}

fn main() {}
