// An auto trait fails at a field, and each type around it is named.
use std::cell::Cell;
use std::thread;

struct Counter {
    hits: Cell<u32>,
}

struct Server {
    counters: (String, [Counter; 2]),
}

fn serve(server: &'static Server) {
    thread::spawn(move || server.counters.1[0].hits.get() + inspect(server));
    //~^ ERROR `Cell<u32>` cannot be shared between threads safely [E0277]
}

fn inspect(_: &Server) -> u32 {
    0
}

fn main() {}
