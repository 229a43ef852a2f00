#[macro_export]
macro_rules! assert_copy {
    ($name:ident, $ty:ty) => {
        struct $name where $ty: Copy;
    };
}
