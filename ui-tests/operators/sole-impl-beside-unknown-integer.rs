// The goal is shown beside the one close impl as it was asked, with its integer still unknown.
fn main() {
    let _ = &1i32 == 4; //~ ERROR can't compare `&i32` with `{integer}` [E0277]
}
