// The modules of other systems are configured out.
use std::os::windows::ffi::OsStrExt; //~ ERROR cannot find `windows` in `os` [E0433]

fn main() {}
