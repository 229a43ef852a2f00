// E0050, E0049 and E0643.
trait Mailer {
    fn send(&self, to: &str, body: &str);
    fn attach<T>(&self, file: T);
    fn sign(&self, name: impl ToString);
}

impl Mailer for () {
    fn send(&self, to: &str) {}
    fn attach(&self, file: Vec<u8>) {}
    fn sign<S: ToString>(&self, name: S) {}
}

fn main() {}
