// An impl may not need a longer lifetime, nor bind one early that the trait binds late.
trait Interner {
    fn intern(&self, text: &str);
    fn find<'a>(&self, text: &'a str);
}

impl Interner for () {
    fn intern(&self, text: &'static str) {}
    fn find<'a: 'a>(&self, text: &'a str) {}
}

fn main() {}
