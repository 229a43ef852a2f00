// In `<T as Trait>::item`, the trait must be a trait and have an item of the right kind.
trait Codec {
    type Error;
    fn encode(&self);
}

struct Json;

fn main() {
    let _error: <Json as Codec>::Failure;
    //~^ ERROR cannot find associated type `Failure` in trait `Codec` [E0576]
    let _method: <Json as Codec>::encode;
    //~^ ERROR expected associated type, found associated function `Codec::encode` [E0575]
    <Json as Codec>::decode();
    //~^ ERROR cannot find method or associated constant `decode` in trait `Codec` [E0576]
    <Json as Json>::encode(); //~ ERROR expected trait, found struct `Json` [E0404]
}
