//! Extension graphs.

use std::collections::BTreeSet;

use crate::display::join;
use crate::word::Letter;

/// The extension graph of a factor w (Section 2 of the paper): a letter x on the left is joined to
/// a letter z on the right when xwz is a factor.
///
/// As text it is the list of its edges.
///
/// ```
/// use balanced_sequences::{Language, named};
///
/// let graph = named::g().extension_graph("230140")?;
/// assert_eq!(graph.to_string(), "0-3, 4-2, 4-3");
/// # Ok::<(), balanced_sequences::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ExtensionGraph {
    left: Vec<Letter>,
    right: Vec<Letter>,
    edges: Vec<(Letter, Letter)>,
}

impl ExtensionGraph {
    /// In a recurrent sequence every vertex lies on an edge, so the edges say everything.
    pub(super) fn new(edges: Vec<(Letter, Letter)>) -> Self {
        let (left, right): (BTreeSet<_>, BTreeSet<_>) = edges.iter().cloned().unzip();
        let [left, right] = [left, right].map(Vec::from_iter);
        Self { left, right, edges: Vec::from_iter(BTreeSet::from_iter(edges)) }
    }

    /// The letters that can precede the factor, in order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().extension_graph("ab")?.left(), ["a", "b"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn left(&self) -> &[Letter] {
        &self.left
    }

    /// The letters that can follow the factor, in order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().extension_graph("ab")?.right(), ["a"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn right(&self) -> &[Letter] {
        &self.right
    }

    /// The pairs of a left and a right letter that can surround the factor together, in order.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert_eq!(named::fibonacci().extension_graph("aba")?.edges().len(), 3);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn edges(&self) -> &[(Letter, Letter)] {
        &self.edges
    }

    /// Whether the graph is connected and has no circuit.
    ///
    /// ```
    /// # use balanced_sequences::{Language, named};
    /// assert!(named::g().extension_graph("240")?.is_tree());
    /// assert!(!named::g().extension_graph("304")?.is_tree());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn is_tree(&self) -> bool {
        // With one edge fewer than vertices, it is enough that each edge joins two components.
        let mut parents = Vec::from_iter(0..self.left.len() + self.right.len());
        self.edges.len() + 1 == parents.len()
            && self.edges.iter().all(|(left, right)| {
                let left = self.left.partition_point(|letter| letter < left);
                let right = self.left.len() + self.right.partition_point(|letter| letter < right);
                let [left, right] = [left, right].map(|mut vertex| {
                    while parents[vertex] != vertex {
                        parents[vertex] = parents[parents[vertex]];
                        vertex = parents[vertex];
                    }
                    vertex
                });
                parents[left] = right;
                left != right
            })
    }
}

printed_as!(ExtensionGraph, |graph| join(
    graph.edges.iter().map(|(left, right)| format!("{left}-{right}")),
    ", "
));
