// Implementing the trait and calling its final method need no gate.
//@ check-pass
//@ aux-crate: plugins=plugins.rs
use plugins::Plugin;

struct Spellcheck;

impl Plugin for Spellcheck {
    fn name(&self) -> String {
        "spellcheck".into()
    }
}

fn main() {
    let loaded: Vec<Box<dyn Plugin>> = vec![Box::new(Spellcheck)];
    for plugin in &loaded {
        println!("{} is {:?}", plugin.name(), plugin.plugin_id());
    }
}
