//! A scene as one page of PDF, cropped to the picture.

use pdf_writer::types::LineJoinStyle;
use pdf_writer::{Content, Finish, Pdf, Rect, Ref};
use tiny_skia::PathSegment;

use crate::picture::scene::{Scene, Shape, cubic_segments};

/// A pixel is 1/96 of an inch, and a point 1/72.
const POINTS: f32 = 0.75;

pub fn write(scene: &Scene) -> Vec<u8> {
    let (width, height) = (POINTS * scene.width, POINTS * scene.height);
    let mut content = Content::new();
    content
        .transform([POINTS, 0.0, 0.0, -POINTS, 0.0, height])
        .set_line_join(LineJoinStyle::RoundJoin);
    scene.shapes().for_each(|shape| paint(&mut content, &shape));

    let (mut pdf, [catalog, pages, page_id, stream]) = (Pdf::new(), [1, 2, 3, 4].map(Ref::new));
    // pdfTeX warns of an included file that is newer than its own output.
    pdf.set_version(1, 4);
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids([page_id]).count(1);
    let mut page = pdf.page(page_id);
    page.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(stream).resources();
    page.finish();
    pdf.stream(stream, &content.finish());
    pdf.finish()
}

fn paint(content: &mut Content, Shape { path, colour, stroke }: &Shape) {
    let [red, green, blue] = colour.map(|part| f32::from(part) / 255.0);
    match stroke {
        Some(width) => content.set_stroke_rgb(red, green, blue).set_line_width(*width),
        None => content.set_fill_rgb(red, green, blue),
    };
    let short = |value: f32| (100.0 * value).round() / 100.0;
    for segment in cubic_segments(path) {
        match segment {
            PathSegment::MoveTo(end) => content.move_to(short(end.x), short(end.y)),
            PathSegment::LineTo(end) | PathSegment::QuadTo(_, end) => {
                content.line_to(short(end.x), short(end.y))
            }
            PathSegment::CubicTo(a, b, end) => content.cubic_to(
                short(a.x),
                short(a.y),
                short(b.x),
                short(b.y),
                short(end.x),
                short(end.y),
            ),
            PathSegment::Close => content.close_path(),
        };
    }
    if stroke.is_some() {
        content.stroke()
    } else {
        content.fill_nonzero()
    };
}
