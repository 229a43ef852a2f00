// A final method is in no vtable, so it may be generic and still be called on `dyn`.
//@ check-pass
#![feature(final_associated_functions)]

use std::fmt::Display;

trait Logger {
    fn write(&self, line: &str);

    final fn log<M: Display>(&self, message: M) {
        self.write(&message.to_string());
    }
}

struct Console;

impl Logger for Console {
    fn write(&self, line: &str) {
        println!("{line}");
    }
}

fn main() {
    let logger: Box<dyn Logger> = Box::new(Console);
    logger.log(404);
    logger.log("not found");
}
