//! Bars, shades and arrows, which the fonts of embedded-graphics lack.

use super::Glyph;

pub(super) fn draw(character: char, width: i32, height: i32) -> Option<Glyph> {
    let shape = |lit: &dyn Fn(i32, i32) -> bool| Some(Glyph::from_fn(width, height, lit));
    let eighths = |series: &str, of: i32| {
        let index = series.chars().position(|bar| bar == character)?;
        Some(((index as i32 + 1) * of + 4) / 8)
    };
    if let Some(rows) = eighths("▁▂▃▄▅▆▇█", height) {
        return shape(&|_, y| y >= height - rows);
    }
    if let Some(rows) = eighths("▔🮂🮃▀🮄🮅🮆", height) {
        return shape(&|_, y| y < rows);
    }
    if let Some(columns) = eighths("▏▎▍▌▋▊▉", width) {
        return shape(&|x, _| x < columns);
    }
    if let Some(columns) = eighths("▕🮇🮈▐🮉🮊🮋", width) {
        return shape(&|x, _| x >= width - columns);
    }
    let columns = match character {
        '░' => return shape(&|x, y| (x + 2 * y) % 4 == 0),
        '▒' => return shape(&|x, y| (x + y) % 2 == 0),
        '🮐' => return shape(&|x, y| (x + y) % 2 == 1),
        '▓' => return shape(&|x, y| (x + 2 * y) % 4 != 0),
        '─' => return shape(&|_, y| y == height / 2),
        '│' => return shape(&|x, _| x == width / 2),
        '→' => [0x10, 0x10, 0x54, 0x38, 0x10],
        '←' => [0x10, 0x38, 0x54, 0x10, 0x10],
        '↑' => [0x20, 0x40, 0xFE, 0x40, 0x20],
        '↓' => [0x08, 0x04, 0xFE, 0x04, 0x08],
        '▶' => [0x00, 0xFE, 0x7C, 0x38, 0x10],
        '◀' => [0x10, 0x38, 0x7C, 0xFE, 0x00],
        '▲' => [0x0C, 0x3C, 0x7C, 0x3C, 0x0C],
        '▼' => [0x60, 0x78, 0x7C, 0x78, 0x60],
        '●' => [0x38, 0x7C, 0x7C, 0x7C, 0x38],
        '○' => [0x38, 0x44, 0x44, 0x44, 0x38],
        '◆' => [0x10, 0x38, 0x7C, 0x38, 0x10],
        '◇' => [0x10, 0x28, 0x44, 0x28, 0x10],
        '■' => [0x7C, 0x7C, 0x7C, 0x7C, 0x7C],
        '□' => [0x7C, 0x44, 0x44, 0x44, 0x7C],
        '≤' => [0x02, 0x22, 0x52, 0x8A, 0x02],
        '≥' => [0x02, 0x8A, 0x52, 0x22, 0x02],
        _ => return None,
    };
    Some(Glyph::from_vertical_bytes(&columns, 7).resized(width, height))
}
