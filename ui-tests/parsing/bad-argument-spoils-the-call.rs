// After an argument that makes no sense, the call is dropped and the block goes on.
fn greet(_: &str) {}

fn main() {
    greet(name => "Ada");
    //~^ ERROR expected one of `!`, `)`, `,`, `.`, `::`, `?`, `{`, or an operator, found `=>`
    let _: u8 = "next"; //~ ERROR mismatched types [E0308]
}
