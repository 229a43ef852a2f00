// A guard must be dereferenced to write to what it guards.
use std::sync::Mutex;

fn main() {
    let hits = Mutex::new(0u32);
    hits.lock().unwrap() = 1; //~ ERROR invalid left-hand side of assignment [E0070]
    let mut guard = hits.lock().unwrap();
    guard = 2; //~ ERROR mismatched types [E0308]
}
