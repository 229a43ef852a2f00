// The attribute means nothing on other items.
#![feature(marker_trait_attr)]

#[marker] //~ ERROR `#[marker]` attribute cannot be used on structs
struct Tag;

#[marker] //~ ERROR `#[marker]` attribute cannot be used on inherent impl blocks
impl Tag {}

#[marker] //~ ERROR `#[marker]` attribute cannot be used on enums
enum Level {}

#[marker] //~ ERROR `#[marker]` attribute cannot be used on functions
fn mark() {}

#[marker] //~ ERROR `#[marker]` attribute cannot be used on type aliases
type Alias = Tag;

fn main() {}
