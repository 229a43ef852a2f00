// `impl() fn` is `final fn`: no impl overrides it, and a generic one is callable on `dyn`.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

trait Logger {
    fn write(&self, line: &str);
    impl() fn log<T: ToString>(&self, value: T) {
        self.write(&value.to_string())
    }
}

struct Silent;
impl Logger for Silent {
    fn write(&self, _: &str) {}
    fn log<T: ToString>(&self, _: T) {} //~ ERROR cannot override `log`
}

fn main() {
    let logger: &dyn Logger = &Silent;
    logger.log(404);
}
