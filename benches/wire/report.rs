//! Markdown tables, and the targets that were missed.

use std::process::ExitCode;

#[derive(Default)]
pub struct Report {
    misses: Vec<String>,
}

impl Report {
    /// Formats `figure`, and notes a miss if it is above `target`.
    pub fn at_most(&mut self, target: f64, figure: f64, what: &str) -> String {
        if figure <= target {
            return format!("{figure:.3}");
        }
        self.misses
            .push(format!("{what}: {figure:.3} is above {target:.2}"));
        format!("**{figure:.3}**")
    }

    pub fn finish(self) -> ExitCode {
        for miss in &self.misses {
            eprintln!("missed: {miss}");
        }
        if self.misses.is_empty() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }
    }
}

/// Starts a table whose columns of `figures` are set flush right.
pub fn table(title: &str, labels: &[&str], figures: &[&str]) {
    println!("\n### {title}\n");
    println!("| {} |", [labels, figures].concat().join(" | "));
    println!(
        "|{}{}",
        "---|".repeat(labels.len()),
        "--:|".repeat(figures.len())
    );
}

pub fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}
