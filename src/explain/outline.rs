//! Which parts of a tree are shown, and what sums up the rest.

use std::ops::Range;

use super::record::{Branch, Record, Target, Totals};

/// A longer run of refinements shows only its first two nodes and its last.
const RUN_SHOWN: usize = 3;

/// How much there is room for.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub blocks: usize,
    /// Blocks with no block below them.
    pub columns: usize,
    /// The factors of one block. Of a longer list, half as many are shown.
    pub rows: usize,
    /// The longest run of refinements that is shown whole.
    pub run: usize,
}

/// One paragraph of the text, or one box of the picture.
pub(super) struct Block<'a> {
    pub subject: Subject,
    /// The block above, and the row of it that leads here. A run has no rows.
    pub parent: Option<(usize, usize)>,
    pub rows: Vec<Row<'a>>,
    /// The number of factors that have no row, and all that they lead to.
    pub rest: Option<(usize, Totals)>,
}

pub(super) enum Subject {
    /// The factorization modulo p.
    Root,
    Node(usize),
    /// Nodes that are each a refinement of the one before, with the primes and the index that they give.
    Run(Range<usize>, Totals),
}

pub(super) struct Row<'a> {
    pub branch: &'a Branch,
    /// What the row leads to, if that is a node that has no block.
    pub hidden: Option<Totals>,
}

/// The blocks, depth first.
pub(super) fn blocks(record: &Record, room: Room) -> Vec<Block<'_>> {
    let mut blocks = vec![Block::listing(Subject::Root, None, &record.roots, record, room)];
    // Each entry has a node, its parent, and the number of refinements in a row that lead to it.
    let mut stack: Vec<_> = blocks[0].children(0).map(|(node, parent)| (node, parent, 0)).collect();
    let mut columns = 1;
    while let Some((node, parent, before)) = stack.pop() {
        let opens_column = usize::from(parent.0 + 1 < blocks.len());
        let is_full = blocks.len() > room.blocks || columns + opens_column > room.columns;
        if let Some(row) = blocks[parent.0].rows.get_mut(parent.1).filter(|_| is_full) {
            row.hidden = Some(record.nodes[node].subtree);
            continue;
        }
        columns += opens_column;
        let here = blocks.len();
        let folded =
            if before == RUN_SHOWN - 1 { (node..).take_while(|&i| refines(record, i)).count() } else { 0 };
        if folded + RUN_SHOWN > room.run && folded > 0 {
            let (from, to) = (record.nodes[node].subtree, record.nodes[node + folded].subtree);
            let totals =
                Totals { nodes: folded, primes: from.primes - to.primes, index: from.index - to.index };
            let subject = Subject::Run(node..node + folded, totals);
            blocks.push(Block { subject, parent: Some(parent), rows: Vec::new(), rest: None });
            stack.push((node + folded, (here, 0), 0));
        } else {
            let branches = &record.nodes[node].branches;
            blocks.push(Block::listing(Subject::Node(node), Some(parent), branches, record, room));
            let run = if refines(record, node) { before + 1 } else { 0 };
            stack.extend(blocks[here].children(here).map(|(node, parent)| (node, parent, run)));
        }
    }
    blocks
}

/// Whether just one node goes on from this one, and is a refinement. It is then the next in order.
fn refines(record: &Record, node: usize) -> bool {
    let below = record.nodes[node].subtree.nodes - 1;
    below > 0 && record.nodes[node + 1].is_refinement() && record.nodes[node + 1].subtree.nodes == below
}

impl<'a> Block<'a> {
    /// Where not all factors fit, those that lead to nodes are chosen first.
    fn listing(
        subject: Subject,
        parent: Option<(usize, usize)>,
        branches: &'a [Branch],
        record: &Record,
        room: Room,
    ) -> Self {
        let mut chosen: Vec<usize> = (0..branches.len()).collect();
        let mut rest = None;
        if branches.len() > room.rows {
            chosen.sort_by_key(|&i| matches!(branches[i].target, Target::Prime(_)));
            let others = chosen.split_off(room.rows / 2);
            rest = Some((others.len(), record.totals(others.iter().map(|&i| &branches[i]))));
            chosen.sort_unstable();
        }
        let rows = chosen.into_iter().map(|i| Row { branch: &branches[i], hidden: None }).collect();
        Self { subject, parent, rows, rest }
    }

    /// The nodes that the rows lead to, the last first, each with its parent. This block is at `position`.
    fn children(&self, position: usize) -> impl Iterator<Item = (usize, (usize, usize))> {
        self.rows.iter().enumerate().rev().filter_map(move |(i, row)| match row.branch.target {
            Target::Node(node) => Some((node, (position, i))),
            Target::Prime(_) => None,
        })
    }
}
