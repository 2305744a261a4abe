//! Time and memory against the number of theorems, on logarithmic axes, as SVG.

/// What one run cost.
pub struct Point {
    pub theorems: f64,
    pub seconds: f64,
    pub mebibytes: f64,
}

/// The label of each of two programs, and its runs.
type Series<'a> = [(&'a str, &'a [Point]); 2];

const COLOURS: [&str; 2] = ["#b4451f", "#1f62b4"];
/// The drawing area of a panel.
const WIDTH: f64 = 270.0;
const HEIGHT: f64 = 220.0;

/// The powers of ten that enclose some values.
fn decades(values: impl Iterator<Item = f64> + Clone) -> (i32, i32) {
    let low = values.clone().fold(f64::MAX, f64::min).log10().floor();
    (
        low as i32,
        values.fold(0.0, f64::max).log10().ceil().max(low + 1.0) as i32,
    )
}

fn panel(left: f64, title: &str, series: Series, value: fn(&Point) -> f64) -> String {
    let all = series.iter().flat_map(|(_, points)| points.iter());
    let (across, up) = (
        decades(all.clone().map(|point| point.theorems)),
        decades(all.map(value)),
    );
    let share = |value: f64, (low, high): (i32, i32)| {
        (value.log10() - f64::from(low)) / f64::from(high - low)
    };
    let (x, y) = (
        |value| WIDTH * share(value, across),
        |value| HEIGHT * (1.0 - share(value, up)),
    );
    let mut parts = vec![
        format!(
            r#"<g transform="translate({left} 30)"><text y="-12" font-weight="bold">{title}</text>"#
        ),
        format!(
            r#"<text x="{}" y="{}" text-anchor="middle">theorems</text>"#,
            WIDTH / 2.0,
            HEIGHT + 34.0
        ),
    ];
    for tick in (across.0..=across.1).map(|power| 10f64.powi(power)) {
        let (x, below) = (x(tick), HEIGHT + 16.0);
        parts.push(format!(r##"<path d="M{x:.1} 0V{HEIGHT}" stroke="#ddd"/><text x="{x:.1}" y="{below}" text-anchor="middle">{tick}</text>"##));
    }
    for tick in (up.0..=up.1).map(|power| 10f64.powi(power)) {
        let y = y(tick);
        parts.push(format!(r##"<path d="M0 {y:.1}H{WIDTH}" stroke="#ddd"/><text x="-6" y="{y:.1}" dy="4" text-anchor="end">{tick}</text>"##));
    }
    for (index, (label, points)) in series.into_iter().enumerate() {
        let places: Vec<_> = points
            .iter()
            .map(|point| (x(point.theorems), y(value(point))))
            .collect();
        let (colour, line) = (
            COLOURS[index],
            places.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")),
        );
        parts.push(format!(
            r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="2"/>"#,
            line.collect::<String>()
        ));
        parts.extend(
            places.iter().map(|(x, y)| {
                format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3" fill="{colour}"/>"#)
            }),
        );
        parts.push(format!(
            r#"<text x="6" y="{}" fill="{colour}">{label}</text>"#,
            16 + 16 * index
        ));
    }
    parts.join("\n") + "</g>\n"
}

pub fn scaling_plot(series: Series) -> String {
    let frame = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 295" width="720" font-family="sans-serif" font-size="12">"#;
    let seconds = panel(55.0, "seconds, on two threads", series, |point| {
        point.seconds
    });
    let memory = panel(410.0, "peak memory in MiB", series, |point| point.mebibytes);
    format!(
        "{frame}\n<rect width=\"720\" height=\"295\" fill=\"white\"/>\n{seconds}{memory}</svg>\n"
    )
}
