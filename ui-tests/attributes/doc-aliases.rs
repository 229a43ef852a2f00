// An alias in the documentation is a plain word that differs from the name.
#[doc(alias = "")] //~ ERROR `#[doc(alias = "...")]` attribute cannot have empty value
pub fn length() {}

#[doc(alias = "size")] //~ ERROR `#[doc(alias = "size"]` is the same as the item's name
pub fn size() {}

fn main() {}
