// Parentheses or braces around all that a place holds are needless, unless the parser needs them.
//@ check-pass
#![warn(unused_parens, unused_braces)]

fn shelve(_: Box<dyn (Fn(u32) -> u32) + (Send)>, _: (u32)) {}
//~^ WARN unnecessary parentheses around type [unused_parens]
//~| WARN unnecessary parentheses around type [unused_parens]

fn main() {
    let pages = (120); //~ WARN unnecessary parentheses around assigned value [unused_parens]
    for shelf in (0..3) {
    //~^ WARN unnecessary parentheses around `for` iterator expression [unused_parens]
        if let (Some(title)) = (Some("Emma")) {
        //~^ WARN unnecessary parentheses around `let` scrutinee expression [unused_parens]
        //~| WARN unnecessary parentheses around pattern [unused_parens]
            println!("{shelf} {title}");
        }
    }
    while let true = (pages > 1 && pages < 9) {}
    shelve(Box::new(|count| (count + 1)), { pages });
    //~^ WARN unnecessary braces around function argument [unused_braces]
    //~| WARN unnecessary parentheses around closure body [unused_parens]
}
