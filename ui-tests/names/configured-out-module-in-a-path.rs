// A path whose first segment may be a missing crate gets no note on a module that was configured out.
#[cfg(feature = "metrics")] //~ WARN unexpected `cfg` condition name: `feature` [unexpected_cfgs]
mod metrics {
    pub fn flush() {}
}

fn main() {
    metrics::flush(); //~ ERROR cannot find module or crate `metrics` in this scope [E0433]
}
