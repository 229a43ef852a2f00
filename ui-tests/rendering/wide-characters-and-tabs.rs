// An underline is as wide as what it marks: two columns for a wide character, and four for a tab.
fn main() {
	let 名前: u8 =	"東京🚉"; //~ ERROR mismatched types [E0308]
}
