//! Tidying a rough placement into rows and columns, by simulated annealing.
//!
//! States are placed on a grid of half steps, which allows triangles as well as squares. The costs
//! below imitate textbook diagrams: short horizontal arrows, few crossings, and a flow from left to
//! right.

use fastrand::Rng;

use super::Point;
use super::graph::{Graph, Link};

type GridCell = (i32, i32);
/// New cells for some states.
type Change = Vec<(usize, GridCell)>;

/// For each half step of a link's length.
const LENGTH: f64 = 0.5;
const CROSSING: f64 = 2.5;
/// For a state in the straight way of a link, which must then bend.
const OBSTACLE: f64 = 1.6;
const UPRIGHT: f64 = 0.25;
const TRIANGULAR: f64 = 0.35;
const DIAGONAL: f64 = 0.5;
const ASKEW: f64 = 0.7;
/// For a link to a later layer that does not point right. It grows with how far left it points.
const BACKWARDS: f64 = 0.5;
/// The same for a link with no way back.
const BACKWARDS_ONE_WAY: f64 = 3.0;
/// For a state to the left of a start.
const BEFORE_START: f64 = 1.0;
/// For a state where the start's arrow belongs.
const BLOCKS_START: f64 = 3.0;

/// About how many pairs of links are compared in all.
const BUDGET: usize = 32_000_000;

/// The best placement found from any of the sketches, in whole steps from the top left.
pub(super) fn arrange(graph: &Graph, sketches: &[Vec<Point>]) -> Vec<Point> {
    let (states, links) = (graph.layers.len(), graph.links.len());
    let work_per_move = (states + links) * (1 + 4 * links / states.max(1)) + 1;
    let moves = (BUDGET / sketches.len() / work_per_move).min(states * 400);
    let mut rng = Rng::with_seed(1);
    let boards = sketches.iter().enumerate().flat_map(|(attempt, sketch)| {
        let mut board = Board::snap(graph, sketch);
        let untouched = (board.total(), board.cells.clone());
        // A cool run keeps the sketch's shape. A hot one may find a better, given enough moves.
        let is_hot = attempt >= 4 && moves >= states * 100;
        board.anneal(moves, if is_hot { 1.5 } else { 0.4 }, &mut rng);
        [untouched, (board.total(), board.cells)]
    });
    let mut cells =
        boards.min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1).unwrap_or_default();
    // Of the two mirror images, the one with the start nearer to the top reads better.
    let start = graph.starts.iter().position(|&start| start).map_or(0, |start| cells[start].1);
    if cells.iter().map(|cell| cell.1 - start).sum::<i32>() < 0 {
        cells.iter_mut().for_each(|cell| cell.1 = -cell.1);
    }
    let left = cells.iter().map(|cell| cell.0).min().unwrap_or(0);
    let top = cells.iter().map(|cell| cell.1).min().unwrap_or(0);
    cells.iter().map(|&(x, y)| Point::new((x - left).into(), (y - top).into()) * 0.5).collect()
}

struct Board<'a> {
    graph: &'a Graph,
    cells: Vec<GridCell>,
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
            let miss = |&(x, y): &GridCell| (Point::new(x.into(), y.into()) - point).length();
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
    fn is_free(&self, (x, y): GridCell, except: usize) -> bool {
        let mut others = self.cells.iter().enumerate();
        others.all(|(state, c)| state == except || (c.0 - x).abs() > 1 || (c.1 - y).abs() > 1)
    }

    fn anneal(&mut self, moves: usize, heat: f64, rng: &mut Rng) {
        for step in 0..moves {
            let state = pick(rng, self.cells.len());
            let mut change =
                if rng.u8(..6) == 0 { self.shift(state, rng) } else { self.jump(state, rng) };
            self.exchange(&mut change);
            let is_legal = change.iter().all(|&(state, _)| self.is_free(self.cells[state], state));
            if !is_legal {
                self.exchange(&mut change);
                continue;
            }
            let cost = |board: &Self, change: &Change| {
                change.iter().map(|&(state, _)| board.cost(state)).sum::<f64>()
            };
            let after = cost(self, &change);
            self.exchange(&mut change);
            let temperature = heat * (1.0 - 1.15 * step as f64 / moves as f64).max(0.0);
            if after - cost(self, &change) <= 3.0 * temperature * rng.f64() * rng.f64() {
                self.exchange(&mut change);
            }
        }
    }

    /// Makes the change, and leaves in it the one that undoes it.
    fn exchange(&mut self, change: &mut Change) {
        change.iter_mut().for_each(|(state, cell)| std::mem::swap(&mut self.cells[*state], cell));
    }

    /// Moves `state` a little, or next to a neighbour. It changes places with any state there.
    fn jump(&self, state: usize, rng: &mut Rng) -> Change {
        let neighbours = &self.graph.neighbours[state];
        let is_near_self = neighbours.is_empty() || rng.bool();
        let anchor = if is_near_self { state } else { neighbours[pick(rng, neighbours.len())] };
        let (old, (x, y)) = (self.cells[state], self.cells[anchor]);
        let new = (x + rng.i32(-2..=2), y + rng.i32(-2..=2));
        let other = self.cells.iter().position(|&cell| cell == new).filter(|&other| other != state);
        [(state, new)].into_iter().chain(other.map(|other| (other, old))).collect()
    }

    /// Moves `state` with the row that it is joined to, which no single move would straighten.
    fn shift(&self, state: usize, rng: &mut Rng) -> Change {
        let (mut row, mut done) = (vec![state], 0);
        while let Some(&member) = row.get(done).filter(|_| row.len() < 8) {
            for &next in &self.graph.neighbours[member] {
                if self.cells[next].1 == self.cells[state].1 && !row.contains(&next) {
                    row.push(next);
                }
            }
            done += 1;
        }
        let (dx, dy) = (rng.i32(-1..=1), rng.i32(-2..=2));
        row.into_iter()
            .map(|state| (state, (self.cells[state].0 + dx, self.cells[state].1 + dy)))
            .collect()
    }

    fn total(&self) -> f64 {
        let states = (0..self.cells.len()).map(|state| self.place_cost(state) / 2.0);
        let links = self.graph.links.iter().map(|&link| self.link_cost(link, CROSSING / 2.0));
        states.chain(links).sum()
    }

    /// All costs that depend on where `state` is.
    fn cost(&self, state: usize) -> f64 {
        let mut cost = self.place_cost(state);
        for &link in &self.graph.links {
            if link.from == state || link.to == state {
                cost += self.link_cost(link, CROSSING);
            } else if obstructs(self.cells[state], self.cells[link.from], self.cells[link.to]) {
                cost += OBSTACLE;
            }
        }
        cost
    }

    /// The costs of each pair that `state` is in: the start goes left, and the figure stays low.
    fn place_cost(&self, state: usize) -> f64 {
        let before = |start: GridCell, other: GridCell| match (start.0 - other.0, start.1 - other.1)
        {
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
        cost * (8.0 / count).min(1.0) + 0.02 * f64::from(spread) / count
    }

    fn link_cost(&self, link: Link, crossing: f64) -> f64 {
        let (from, to) = (self.cells[link.from], self.cells[link.to]);
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let mut cost = LENGTH * f64::from(dx * dx + dy * dy).sqrt();
        cost += match (dx.abs(), dy.abs()) {
            (_, 0) => 0.0,
            (0, _) => UPRIGHT,
            (1, 2) => TRIANGULAR,
            (across, down) if across == down || across + down == 3 => DIAGONAL,
            _ => ASKEW,
        };
        if self.graph.layers[link.from] < self.graph.layers[link.to] && dx <= 0 {
            let backwards = if link.is_one_way { BACKWARDS_ONE_WAY } else { BACKWARDS };
            cost += backwards * (0.4 - 0.4 * f64::from(dx));
        }
        for &cell in &self.cells {
            if obstructs(cell, from, to) {
                cost += OBSTACLE;
            }
        }
        for other in &self.graph.links {
            let (c, d) = (self.cells[other.from], self.cells[other.to]);
            let sides = (side(from, to, c), side(from, to, d));
            if sides.0 * sides.1 < 0 && side(c, d, from) * side(c, d, to) < 0 {
                cost += crossing;
            } else if sides == (0, 0) && overlap((from, to), (c, d)) && *other != link {
                // Arcs over one row crowd each other, though they need not cross.
                cost += crossing / 4.0;
            }
        }
        cost
    }
}

/// An index below `count`. It is drawn as `u32`, since `usize` differs between machines.
fn pick(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

/// Twice the area of the triangle, with a sign for the side of the line that `cell` is on.
fn side(from: GridCell, to: GridCell, cell: GridCell) -> i64 {
    ((to.0 - from.0) * (cell.1 - from.1) - (to.1 - from.1) * (cell.0 - from.0)) as i64
}

/// Whether two links on one line share more than a point.
fn overlap((a, b): (GridCell, GridCell), (c, d): (GridCell, GridCell)) -> bool {
    a.min(b).max(c.min(d)) < a.max(b).min(c.max(d))
}

/// Whether `cell` lies between the ends, and within about a state's radius of the line.
fn obstructs(cell: GridCell, from: GridCell, to: GridCell) -> bool {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let (along, square) = (dx * (cell.0 - from.0) + dy * (cell.1 - from.1), dx * dx + dy * dy);
    0 < along && along < square && {
        let area = side(from, to, cell);
        area * area * 5 < square as i64 * 2
    }
}
