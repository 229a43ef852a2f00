#![feature(method_impl_restriction)]

pub trait Failure {
    fn message(&self) -> String;
    impl(crate) fn type_name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }
}
