pub struct Brush {
    width: u8,
}

impl Brush {
    pub fn with_width(width: u8) -> Self {
        Brush { width }
    }

    pub fn new() -> Brush {
        Brush::with_width(1)
    }

    pub fn width(&self) -> u8 {
        self.width
    }
}

impl Default for Brush {
    fn default() -> Self {
        Brush::new()
    }
}
