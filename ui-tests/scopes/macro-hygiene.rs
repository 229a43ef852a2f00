// A local belongs to the macro, or the caller, that wrote it.
macro_rules! log_total {
    () => {
        println!("{}", total) //~ ERROR cannot find value `total` in this scope [E0425]
    };
}

macro_rules! start_counter {
    () => {
        let counter = 0;
    };
}

fn main() {
    let total = 10;
    log_total!();
    start_counter!();
    let _next = counter + 1; //~ ERROR cannot find value `counter` in this scope [E0425]
}
