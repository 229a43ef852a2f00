#![feature(trait_method_visibility)]

pub trait Plugin {
    pub(crate) fn on_load(&self);
}

pub fn load(plugin: &dyn Plugin) {
    plugin.on_load();
}
