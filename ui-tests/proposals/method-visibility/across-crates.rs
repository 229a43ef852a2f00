// Another crate defines a hook that only the host may call.
//@ proposal: trait_method_visibility
//@ aux-build: plugin.rs
extern crate plugin;

use plugin::Plugin;

struct Greeter;
impl Plugin for Greeter {
    fn on_load(&self) {
        println!("hello");
    }
}

fn main() {
    plugin::load(&Greeter);
    Greeter.on_load(); //~ ERROR method `on_load` is private
}
