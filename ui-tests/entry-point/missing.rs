// E0601: there is no main at the root.
mod app {
    pub fn start() {}
} //~ ERROR `main` function not found in crate `missing` [E0601]
