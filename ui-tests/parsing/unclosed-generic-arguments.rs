// The parser says where the `>` may belong, and goes on to the initializer.
fn main() {
    let scores: Vec<(String, u32) = Vec::<(String, u32)>::new();
    //~^ ERROR expected one of `,`, `:`, or `>`, found `=`
}
