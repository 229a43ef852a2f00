// E0050, E0049 and E0643.
trait Mailer {
    fn send(&self, to: &str, body: &str);
    fn attach<T>(&self, file: T);
    fn sign(&self, name: impl ToString);
}

impl Mailer for () {
    fn send(&self, to: &str) {}
    //~^ ERROR method `send` has 2 parameters but the declaration in trait `Mailer::send` has 3 [E0050]
    fn attach(&self, file: Vec<u8>) {}
    //~^ ERROR method `attach` has 0 type parameters but its trait declaration has 1 type parameter [E0049]
    fn sign<S: ToString>(&self, name: S) {}
    //~^ ERROR method `sign` has incompatible signature for trait [E0643]
}

fn main() {}
