// Each kind of fragment can be matched and put back, and a macro can define another.
//@ check-pass
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis $name:ident<$life:lifetime>($field:ty) = $default:literal; $($member:item)*) => {
        $(#[$meta])*
        $vis struct $name<$life>(&$life $field);

        impl<$life> $name<$life> {
            const DEFAULT: &'static $field = $default;
            $($member)*
        }
    };
}

record! {
    #[derive(Debug)]
    pub Title<'text>(str) = "untitled";
    fn length(&self) -> usize { self.0.len() }
}

macro_rules! define_runner {
    ($name:ident, $rule:tt => $body:tt) => { macro_rules! $name { $rule => $body } };
}

define_runner!(when, ($setup:stmt; $pattern:pat = $make:path, $value:expr => $then:block) => {
    $setup;
    if let $pattern = $make($value) $then
});

fn main() {
    when!(let title = Title(Title::DEFAULT); Some(1..=80) = Option::Some, title.length() => { println!("{title:?}") });
}
