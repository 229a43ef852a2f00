// An impl for `Box<dyn Trait>` is only for `'static` objects.
trait Plugin {}
trait Register {}
impl Register for Box<dyn Plugin> {}

trait Host {
    type Loaded<'a>: Register;
}
struct Editor;
impl Host for Editor {
    type Loaded<'a> = Box<dyn Plugin + 'a>; //~ ERROR incompatible lifetime on type
}

fn main() {}
