// Any other impl of it collides with the blanket one.
trait Source {}

trait SourceExt: Source {
    fn skip_blank(&mut self) {}
}

impl<S: Source + ?Sized> SourceExt for S {}

struct Keyboard;

impl Source for Keyboard {}

impl SourceExt for Keyboard {
//~^ ERROR conflicting implementations of trait `SourceExt` for type `Keyboard` [E0119]
    fn skip_blank(&mut self) {}
}

fn main() {}
