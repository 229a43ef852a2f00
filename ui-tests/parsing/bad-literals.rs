// The lexer reports each bad escape and digit.
fn main() {
    let _ = "C:\data"; //~ ERROR unknown character escape: `d`
    let _ = 'ok'; //~ ERROR character literal may only contain one codepoint
    let _ = 0b102; //~ ERROR invalid digit for a base 2 literal
    let _ = b"café"; //~ ERROR non-ASCII character in byte string literal
}
