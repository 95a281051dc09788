//! Tidying a rough placement into rows and columns, by simulated annealing.
//!
//! States stand on a grid of half steps, which allows triangles as well as squares. The costs below
//! are the taste of a textbook: short level arrows, few crossings, and reading from left to right.

use fastrand::Rng;

use super::Point;
use super::layout::Graph;

type Cell = (i32, i32);

/// For each half step of a link's length.
const LENGTH: f64 = 0.5;
const CROSSING: f64 = 2.5;
/// For a state in the straight way of a link, which must then bend.
const OBSTACLE: f64 = 1.6;
const UPRIGHT: f64 = 0.25;
const DIAGONAL: f64 = 0.5;
const ASKEW: f64 = 0.7;
/// For a link that leads away from the start, but not to the right.
const BACKWARDS: f64 = 0.5;
/// For a state to the left of a start.
const BEFORE_START: f64 = 1.0;
/// For a state where the start's arrow belongs.
const BLOCKS_START: f64 = 3.0;

/// About how many pairs of links are compared in all.
const BUDGET: usize = 12_000_000;

/// The best placement found from any of the sketches, in whole steps from the top left.
pub(super) fn arrange(graph: &Graph, sketches: &[Vec<Point>]) -> Vec<Point> {
    let (states, links) = (graph.depths.len(), graph.links.len());
    let work_per_move = (states + links) * (1 + 4 * links / states.max(1)) + 1;
    let moves = (BUDGET / sketches.len() / work_per_move).min(states * 500);
    let mut rng = Rng::with_seed(1);
    let boards = sketches.iter().enumerate().map(|(attempt, sketch)| {
        let mut board = Board::snap(graph, sketch);
        // A cool run keeps the sketch's shape. A hot one may find a better, given enough moves.
        let is_hot = attempt % 2 == 1 && moves >= states * 100;
        board.anneal(moves, if is_hot { 1.5 } else { 0.4 }, &mut rng);
        (board.total(), board.cells)
    });
    let cells = boards.min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1).unwrap_or_default();
    let left = cells.iter().map(|cell| cell.0).min().unwrap_or(0);
    let top = cells.iter().map(|cell| cell.1).min().unwrap_or(0);
    cells.iter().map(|&(x, y)| Point::new((x - left).into(), (y - top).into()) * 0.5).collect()
}

struct Board<'a> {
    graph: &'a Graph,
    cells: Vec<Cell>,
}

impl<'a> Board<'a> {
    /// Gives each state the free cell that is nearest to its point.
    fn snap(graph: &'a Graph, sketch: &[Point]) -> Self {
        let mut board = Self { graph, cells: Vec::new() };
        // A dense graph has short paths, and so a sketch too small for its states.
        let extent = sketch.iter().map(|point| point.length()).fold(0.1, f64::max);
        let scale = (1.3 * (sketch.len() as f64).sqrt() / extent).max(2.0);
        let origin = sketch.first().copied().unwrap_or_default();
        for &point in sketch {
            let point = (point - origin) * scale;
            let (x, y) = (point.x.round() as i32, point.y.round() as i32);
            let miss = |&(x, y): &Cell| (Point::new(x.into(), y.into()) - point).length();
            let nearest = (0..).find_map(|reach| {
                let around = (-reach..=reach)
                    .flat_map(|dx| (-reach..=reach).map(move |dy| (x + dx, y + dy)));
                let free = around.filter(|&cell| board.is_free(cell, usize::MAX));
                free.min_by(|a, b| miss(a).total_cmp(&miss(b)))
            });
            board.cells.extend(nearest);
        }
        board
    }

    /// Whether `cell` is a whole step from every state but `except`.
    fn is_free(&self, (x, y): Cell, except: usize) -> bool {
        let mut others = self.cells.iter().enumerate();
        others.all(|(state, c)| state == except || (c.0 - x).abs() > 1 || (c.1 - y).abs() > 1)
    }

    fn anneal(&mut self, moves: usize, heat: f64, rng: &mut Rng) {
        // Drawn as `u32`, since `usize` would give other numbers on other machines.
        let pick = |rng: &mut Rng, count: usize| rng.u32(..count as u32) as usize;
        for step in 0..moves {
            let state = pick(rng, self.cells.len());
            let neighbours = &self.graph.neighbours[state];
            let is_near_self = neighbours.is_empty() || rng.bool();
            let anchor = if is_near_self { state } else { neighbours[pick(rng, neighbours.len())] };
            let (old, (x, y)) = (self.cells[state], self.cells[anchor]);
            let new = (x + rng.i32(-2..=2), y + rng.i32(-2..=2));
            let other = self.cells.iter().position(|&cell| cell == new);
            if other == Some(state) || other.is_none() && !self.is_free(new, state) {
                continue;
            }
            let cost = |board: &Self| board.cost(state) + other.map_or(0.0, |o| board.cost(o));
            let put = |board: &mut Self, ours, theirs| {
                board.cells[state] = ours;
                other.inspect(|&other| board.cells[other] = theirs);
            };
            let before = cost(self);
            put(self, new, old);
            let warmth = heat * (1.0 - 1.15 * step as f64 / moves as f64).max(0.0);
            if cost(self) - before > 3.0 * warmth * rng.f64() * rng.f64() {
                put(self, old, new);
            }
        }
    }

    fn total(&self) -> f64 {
        let states = (0..self.cells.len()).map(|state| self.place_cost(state) / 2.0);
        let links = self.graph.links.iter().map(|&(a, b)| self.link_cost(a, b, CROSSING / 2.0));
        states.chain(links).sum()
    }

    /// All costs that depend on where `state` is.
    fn cost(&self, state: usize) -> f64 {
        let mut cost = self.place_cost(state);
        for &(a, b) in &self.graph.links {
            if a == state || b == state {
                cost += self.link_cost(a, b, CROSSING);
            } else if obstructs(self.cells[state], self.cells[a], self.cells[b]) {
                cost += OBSTACLE;
            }
        }
        cost
    }

    /// The costs of each pair that `state` is in: the start goes left, and the figure stays low.
    fn place_cost(&self, state: usize) -> f64 {
        let before = |start: Cell, other: Cell| match (start.0 - other.0, start.1 - other.1) {
            (..0, _) => 0.0,
            (0, _) => BEFORE_START / 8.0,
            (1..=3, 0) => BLOCKS_START,
            _ => BEFORE_START,
        };
        let (ours, starts) = (self.cells[state], &self.graph.starts);
        let (mut cost, mut spread) = (0.0, 0);
        for (other, &theirs) in self.cells.iter().enumerate() {
            if starts[state] != starts[other] {
                cost += if starts[state] { before(ours, theirs) } else { before(theirs, ours) };
            }
            spread += (ours.0 - theirs.0).abs() + 5 * (ours.1 - theirs.1).abs();
        }
        let count = self.cells.len() as f64;
        cost * (4.0 / count).min(1.0) + 0.02 * f64::from(spread) / count
    }

    fn link_cost(&self, a: usize, b: usize, crossing: f64) -> f64 {
        let (from, to) = (self.cells[a], self.cells[b]);
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let mut cost = LENGTH * f64::from(dx * dx + dy * dy).sqrt();
        cost += match (dx.abs(), dy.abs()) {
            (_, 0) => 0.0,
            (0, _) => UPRIGHT,
            (across, down) if across == down || across + down == 3 => DIAGONAL,
            _ => ASKEW,
        };
        if self.graph.depths[a] < self.graph.depths[b] && dx <= 0 {
            cost += if dx == 0 { BACKWARDS / 3.0 } else { BACKWARDS };
        }
        for &cell in &self.cells {
            if obstructs(cell, from, to) {
                cost += OBSTACLE;
            }
        }
        for &(c, d) in &self.graph.links {
            let (c, d) = (self.cells[c], self.cells[d]);
            if side(from, to, c) * side(from, to, d) < 0 && side(c, d, from) * side(c, d, to) < 0 {
                cost += crossing;
            }
        }
        cost
    }
}

/// Twice the area of the triangle, with a sign for the side of the line that `cell` is on.
fn side(from: Cell, to: Cell, cell: Cell) -> i64 {
    ((to.0 - from.0) * (cell.1 - from.1) - (to.1 - from.1) * (cell.0 - from.0)) as i64
}

/// Whether `cell` lies between the ends, and within about a state's radius of the line.
fn obstructs(cell: Cell, from: Cell, to: Cell) -> bool {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let (along, square) = (dx * (cell.0 - from.0) + dy * (cell.1 - from.1), dx * dx + dy * dy);
    0 < along && along < square && {
        let area = side(from, to, cell);
        area * area * 5 < square as i64 * 2
    }
}
