//! A scene as pixels on white.

use tiny_skia::{Color, FillRule, LineJoin, Paint, Pixmap, Stroke, Transform};

use crate::picture::scene::{Scene, Shape};

/// The usual plot is then sharp at 300 dots an inch across a page.
const SCALE: f32 = 3.0;
const MOST_PIXELS: f32 = 4e7;

pub fn write(scene: &Scene) -> Option<Vec<u8>> {
    let scale = SCALE.min((MOST_PIXELS / (scene.width * scene.height)).sqrt());
    let mut pixels = Pixmap::new((scale * scene.width) as u32, (scale * scene.height) as u32)?;
    pixels.fill(Color::WHITE);
    let (transform, mut paint) = (Transform::from_scale(scale, scale), Paint::default());
    for Shape { path, colour: [red, green, blue], stroke } in scene.shapes() {
        paint.set_color_rgba8(red, green, blue, u8::MAX);
        match stroke.map(|width| Stroke { width, line_join: LineJoin::Round, ..Stroke::default() })
        {
            Some(stroke) => pixels.stroke_path(&path, &paint, &stroke, transform, None),
            None => pixels.fill_path(&path, &paint, FillRule::Winding, transform, None),
        }
    }
    pixels.encode_png().ok()
}
