// A lifetime parameter that is used once could be left out, and one that is never used removed.
#![deny(single_use_lifetimes, unused_lifetimes)]
#![allow(dead_code)]
struct Token<'text>(&'text str);

fn length<'a>(text: &'a str) -> usize {
//~^ ERROR lifetime parameter `'a` only used once [single_use_lifetimes]
    text.len()
}

fn is_empty<'a, 'unused>(token: Token<'a>) -> bool {
//~^ ERROR lifetime parameter `'a` only used once [single_use_lifetimes]
//~| ERROR lifetime parameter `'unused` never used [unused_lifetimes]
    token.0.is_empty()
}

fn longer<'a>(left: &'a str, _right: &str) -> &'a str {
    left
}

fn main() {}
