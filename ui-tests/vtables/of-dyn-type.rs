// On an alias of a `dyn` type, each method is a shim that dispatches.
#![feature(rustc_attrs)]

trait Codec {
    fn encode(&self, text: &str) -> Vec<u8>;
}

#[rustc_dump_vtable]
type AnyCodec = dyn Codec; //~ ERROR vtable entries: [

#[rustc_dump_vtable] //~ ERROR `rustc_dump_vtable` to type alias of dyn type
type Bytes = Vec<u8>;

fn main() {}
