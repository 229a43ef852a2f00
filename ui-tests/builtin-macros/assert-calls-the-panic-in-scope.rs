// Before 2021, an `assert!` with a message calls whatever `panic!` is in scope.
//@ edition: 2018
macro_rules! panic {
    ($message:expr) => {
        log_and_exit($message) //~ ERROR cannot find function `log_and_exit` in this scope [E0425]
    };
}

fn main() {
    assert!(1 < 2, "arithmetic is broken");
}
