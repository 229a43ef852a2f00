pub struct Sku(u32);

#[non_exhaustive]
pub struct Shelf(pub u8);

pub(crate) fn recount() {}
