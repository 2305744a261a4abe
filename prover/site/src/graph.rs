//! A picture of the theories, each in a row below all that it imports.
//!
//! An import that others imply is left out. One that skips rows takes a place in each of them, so
//! that no line runs through a name.

use crate::html::escape;
use std::collections::BTreeSet;

const ROW: f64 = 52.0;
const HEIGHT: f64 = 26.0;
const GAP: f64 = 12.0;
/// The width of a character of the fixed-width font, at the size that the style sheet sets.
const CHARACTER: f64 = 7.3;
/// Passes down and up that move each place towards its neighbours.
const PASSES: usize = 9;

/// A theory, or a point that a line passes through.
#[derive(Default)]
struct Place {
    row: usize,
    width: f64,
    x: f64,
    above: Vec<usize>,
    below: Vec<usize>,
}

/// For each theory, the parents that are no ancestors of its other parents.
fn reduced(parents: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let of_one = |own: &Vec<usize>| {
        let (mut implied, mut pending) = (BTreeSet::new(), own.clone());
        while own.len() > 1
            && let Some(theory) = pending.pop()
        {
            pending.extend(
                parents[theory]
                    .iter()
                    .filter(|&&parent| implied.insert(parent)),
            );
        }
        own.iter()
            .copied()
            .filter(|parent| !implied.contains(parent))
            .collect()
    };
    parents.iter().map(of_one).collect()
}

/// The places, of which the first are the theories.
fn places(nodes: &[(&str, &str)], parents: &[Vec<usize>]) -> Vec<Place> {
    let mut places: Vec<Place> = Vec::new();
    for ((name, _), parents) in nodes.iter().zip(parents) {
        let rows = parents.iter().map(|&parent| places[parent].row + 1);
        places.push(Place {
            row: rows.max().unwrap_or(0),
            width: name.len() as f64 * CHARACTER + 18.0,
            ..Place::default()
        });
    }
    for (theory, parents) in reduced(parents).into_iter().enumerate() {
        for mut upper in parents {
            while upper != theory {
                let (row, mut lower) = (places[upper].row + 1, theory);
                if row < places[theory].row {
                    lower = places.len();
                    places.push(Place {
                        row,
                        ..Place::default()
                    });
                }
                places[upper].below.push(lower);
                places[lower].above.push(upper);
                upper = lower;
            }
        }
    }
    places
}

/// Puts each place of a row as near to the middle of its neighbours as the others allow.
fn arrange(places: &mut [Place], row: &mut [usize], downwards: bool) {
    for &id in row.iter() {
        let neighbours = if downwards {
            &places[id].above
        } else {
            &places[id].below
        };
        if !neighbours.is_empty() {
            let sum: f64 = neighbours.iter().map(|&other| places[other].x).sum();
            places[id].x = sum / neighbours.len() as f64;
        }
    }
    row.sort_by(|&a, &b| places[a].x.total_cmp(&places[b].x));
    let (mut edge, mut pushed) = (f64::NEG_INFINITY, 0.0);
    for &id in row.iter() {
        let x = places[id].x.max(edge + places[id].width / 2.0);
        pushed += x - places[id].x;
        (places[id].x, edge) = (x, x + places[id].width / 2.0 + GAP);
    }
    row.iter()
        .for_each(|&id| places[id].x -= pushed / row.len() as f64);
}

/// An SVG element for theories, each with its name and address, and listed after its parents.
pub fn draw(nodes: &[(&str, &str)], parents: &[Vec<usize>]) -> String {
    let mut places = places(nodes, parents);
    let mut rows = vec![Vec::new(); places.iter().map(|it| it.row + 1).max().unwrap_or(0)];
    (0..places.len()).for_each(|id| rows[places[id].row].push(id));
    for pass in 0..PASSES {
        rows.iter_mut()
            .for_each(|row| arrange(&mut places, row, pass % 2 == 0));
        rows.reverse();
    }
    let edges = |side: f64| places.iter().map(move |it| it.x + side * it.width / 2.0);
    let left = edges(-1.0).fold(f64::INFINITY, f64::min) - 2.0;
    let width = edges(1.0).fold(left, f64::max) + 2.0 - left;
    let height = rows.len() as f64 * ROW - (ROW - HEIGHT) + 4.0;
    let mut svg = format!(
        r#"<svg viewBox="{left:.0} -2 {width:.0} {height}" width="{width:.0}" role="group" aria-label="Each theory, below those that it imports"><path d=""#
    );
    for (id, place) in places.iter().enumerate() {
        let (x, top) = (place.x, place.row as f64 * ROW);
        let (start, middle) = (top - ROW + HEIGHT, top - (ROW - HEIGHT) / 2.0);
        for from in place.above.iter().map(|&upper| places[upper].x) {
            svg += &format!("M{from:.0} {start}C{from:.0} {middle} {x:.0} {middle} {x:.0} {top}");
        }
        if id >= nodes.len() {
            svg += &format!("v{HEIGHT}");
        }
    }
    svg += "\"/>\n";
    for (&(name, address), &Place { row, width, x, .. }) in nodes.iter().zip(&places) {
        let (name, address, top) = (escape(name), escape(address), row as f64 * ROW);
        let (left, middle) = (x - width / 2.0, top + HEIGHT / 2.0);
        svg += &format!(
            r#"<a href="{address}"><rect x="{left:.0}" y="{top}" width="{width:.0}" height="{HEIGHT}" rx="6"/><text x="{x:.0}" y="{middle}">{name}</text></a>"#
        );
    }
    svg + "</svg>"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_implied_import_is_left_out() {
        let parents = [vec![], vec![0], vec![0, 1], vec![0], vec![2, 3]];
        assert_eq!(
            reduced(&parents),
            [vec![], vec![0], vec![1], vec![0], vec![2, 3]]
        );
    }

    #[test]
    fn the_places_of_a_row_do_not_overlap() {
        let parents = [vec![], vec![0], vec![0], vec![0]];
        let mut places = places(&[("Theory", ""); 4], &parents);
        arrange(&mut places, &mut [1, 2, 3], true);
        for pair in places[1..].windows(2) {
            assert!(pair[1].x - pair[0].x > pair[0].width);
        }
    }
}
