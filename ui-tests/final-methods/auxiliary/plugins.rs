#![feature(final_associated_functions)]

use std::any::TypeId;

pub trait Plugin: 'static {
    fn name(&self) -> String;

    final fn plugin_id(&self) -> TypeId {
        TypeId::of::<Self>()
    }
}
