// `on_unimplemented` replaces the message and the label and adds notes, with `{Self}` and the trait's parameters filled in.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be stored in a `{Column}` column",
    label = "no encoding for `{Self}`",
    note = "derive `Encode`, or convert the value first",
    note = "braces are written {{like this}}"
)]
trait Encode<Column> {}

struct Text;
impl Encode<Text> for String {}

fn bind(_value: impl Encode<Text>) {}

fn main() {
    bind(String::from("name"));
    bind(vec![1.5_f32]); //~ ERROR `Vec<f32>` cannot be stored in a `Text` column [E0277]
}
