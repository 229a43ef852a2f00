// The attribute means nothing on other items.
#![feature(marker_trait_attr)]

#[marker]
struct Tag;

#[marker]
impl Tag {}

#[marker]
enum Level {}

#[marker]
fn mark() {}

#[marker]
type Alias = Tag;

fn main() {}
