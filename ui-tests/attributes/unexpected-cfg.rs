// A `cfg` that uses a name or value which no build sets is linted.
//@ check-pass
#[cfg(widnows)] //~ WARN unexpected `cfg` condition name: `widnows` [unexpected_cfgs]
fn separator() {}

#[cfg(target_endian = "litle")] //~ WARN unexpected `cfg` condition value: `litle` [unexpected_cfgs]
fn swap_bytes() {}

#[cfg(linux)] //~ WARN unexpected `cfg` condition name: `linux` [unexpected_cfgs]
fn epoll() {}

fn main() {
    let _ = cfg!(unix = "yes"); //~ WARN unexpected `cfg` condition value: `yes` [unexpected_cfgs]
}
