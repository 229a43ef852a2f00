#[macro_export]
macro_rules! kibibytes {
    ($count:expr) => {
        $count * 1024
    };
}
