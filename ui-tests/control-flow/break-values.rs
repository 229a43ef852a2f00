// Every `break` of a loop gives a value of one type.
fn poll(ready: bool) -> u32 {
    loop {
        if ready {
            break 1;
        }
        break; //~ ERROR mismatched types [E0308]
    }
}

fn main() {}
