// E0601: there is no main at the root.
mod app {
    pub fn start() {}
}
