// The same method without `final` would need a vtable entry for every type.
use std::fmt::Display;

trait Logger {
    fn write(&self, line: &str);

    fn log<M: Display>(&self, message: M) {
        self.write(&message.to_string());
    }
}

fn install(logger: &dyn Logger) {} //~ ERROR the trait `Logger` is not dyn compatible [E0038]

fn main() {}
