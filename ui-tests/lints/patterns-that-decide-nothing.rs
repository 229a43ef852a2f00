// An arm that earlier ones cover is unreachable, and an `if let` that cannot fail is useless.
//@ check-pass
#![warn(unreachable_patterns)]

fn grade(score: Option<u8>) -> char {
    if let (known, _) = (score.is_some(), 0) {
    //~^ WARN irrefutable `if let` pattern [irrefutable_let_patterns]
        println!("{known}");
    }
    match score {
        Some(90..=100) => 'A',
        Some(95) => 'S', //~ WARN unreachable pattern [unreachable_patterns]
        Some(_) | None => 'F',
        _ => '?', //~ WARN unreachable pattern [unreachable_patterns]
    }
}

fn main() {}
