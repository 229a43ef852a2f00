// In edition 2015 an import starts at the crate root, and other paths in the current module.
//@ edition: 2015
mod storage {
    pub mod disk {
        pub fn flush() {}
    }

    use disk::flush; //~ ERROR unresolved import `disk` [E0432]

    pub fn now() {
        std::time::Instant::now();
    }
}

fn main() {}
