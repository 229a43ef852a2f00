// An impl may not need a longer lifetime, nor bind one early that the trait binds late.
trait Interner {
    fn intern(&self, text: &str);
    fn find<'a>(&self, text: &'a str);
}

impl Interner for () {
    fn intern(&self, text: &'static str) {} //~ ERROR method not compatible with trait [E0308]
    fn find<'a: 'a>(&self, text: &'a str) {}
    //~^ ERROR lifetime parameters do not match the trait definition [E0195]
}

fn main() {}
