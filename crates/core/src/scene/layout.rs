//! A forest as a scene: a figure for each node on show, and the marks around them.

use super::arrow::arrow;
use super::fold::{self, Slot};
use super::{Edge, Figure, Forest, LEVEL, Mark, SMALL_TEXT, Scene, Shape, Tone, text_width, tidy};
use crate::tree::NodeId;
use crate::wording::{clipped, count};

impl Forest {
    fn figure(&self, slot: &Slot, codeword: &str) -> Figure {
        let node = slot.node;
        if slot.left_out > 0 {
            let description = format!("{} more, not drawn", count(slot.left_out));
            let label = format!("+{}", count(slot.left_out));
            return Figure {
                id: 1 << 29 | self.id(node),
                shape: Shape::Gap,
                label,
                description,
                ..Figure::default()
            };
        }
        let symbol = self.tree[node].symbol();
        let (shape, label) = match symbol {
            _ if self.is_composite(node) => (Shape::Leaf, self.name(node)),
            _ if slot.folded => (Shape::Folded, String::new()),
            Some(symbol) => (Shape::Leaf, self.source.label(symbol)),
            None if self.tree[node].is_leaf() => (Shape::Blank, self.blank.replace("unused", "")),
            None => (Shape::Internal, String::new()),
        };
        let weight = match symbol {
            _ if label.is_empty() && shape == Shape::Blank => String::new(),
            // On an internal node a symbol shows its own weight, and not that of all below it too.
            Some(symbol) if shape == Shape::Leaf && !self.tree[node].is_leaf() => {
                self.source.exact(self.source.weights[symbol])
            }
            _ => self.source.exact(self.tree[node].weight),
        };
        let offer = self
            .offer
            .as_ref()
            .filter(|_| shape != Shape::Folded)
            .and_then(|offer| offer(node));
        let mut description = match shape {
            Shape::Leaf => format!("Symbol {label}"),
            Shape::Blank => format!("Leaf, {}", self.blank),
            Shape::Folded => "Folded subtree".into(),
            _ => if slot.parent.is_none() {
                "Root"
            } else {
                "Node"
            }
            .into(),
        };
        let number = self
            .numbered
            .map_or(String::new(), |root| (root - node.index()).to_string());
        let route = if shape == Shape::Leaf {
            "codeword"
        } else {
            "path"
        };
        for (what, value) in [("weight", &*weight), (route, codeword), ("number", &number)] {
            if !value.is_empty() {
                description += &format!(", {what} {value}");
            }
        }
        if let Some(offer) = &offer {
            description += &format!(". {}", offer.label);
        }
        let tone = self
            .tones
            .iter()
            .find(|(toned, _)| *toned == node)
            .map_or(Tone::Plain, |&(_, tone)| tone);
        Figure {
            id: self.id(node),
            shape,
            tone,
            label,
            weight,
            symbol,
            description,
            offer,
            ..Figure::default()
        }
    }

    pub(super) fn scene(&self, room: f32, opened: &[u32], most_nodes: usize) -> Scene {
        let slots = fold::visible(self, opened, most_nodes);
        let mut is_lit = vec![false; self.tree.len()];
        self.lit.iter().for_each(|node| is_lit[node.index()] = true);
        // Adaptive trees run deep, and share the stage with two strips.
        let level = if self.numbered.is_some() {
            LEVEL - 8.0
        } else {
            LEVEL
        };
        let mut scene = Scene::default();
        let (mut codewords, mut extents): (Vec<String>, Vec<(f32, f32)>) = (Vec::new(), Vec::new());
        // Each mark hangs on a figure, and is placed from it once that has been.
        let mut marks: Vec<(usize, Mark)> = Vec::new();
        for (index, slot) in slots.iter().enumerate() {
            let node = slot.node;
            let digit = slot
                .parent
                .filter(|&up| !self.is_loose(slots[up].node))
                .map(|_| self.tree.digit(node));
            let mut codeword = slot
                .parent
                .map_or(String::new(), |up| codewords[up].clone());
            codeword.extend(digit.map(crate::tree::digit_char));
            let mut figure = Figure {
                parent: slot.parent,
                y: slot.depth as f32 * level,
                ..self.figure(slot, &codeword)
            };
            figure.fit_width();
            scene.edges.extend(slot.parent.map(|parent| Edge {
                parent,
                child: index,
                digit,
                lit: is_lit[node.index()],
                fade: 0.0,
            }));

            let half = figure.width / 2.0;
            let mut extent = (-half, half);
            let number = self.numbered.map(|root| {
                (
                    "number",
                    node.index() as u32,
                    (root - node.index()).to_string(),
                )
            });
            let note = self
                .notes
                .iter()
                .find(|(noted, _)| *noted == node)
                .map(|(_, text)| ("note", 1 << 28 | figure.id, clipped(text, 40)));
            for (class, id, text) in number
                .into_iter()
                .chain(note)
                .filter(|_| slot.left_out == 0)
            {
                let width = text_width(&text, SMALL_TEXT);
                let (x, y) = if class == "note" && slot.children.is_empty() {
                    (0.0, 35.0)
                } else {
                    (extent.1 + 3.0 + width / 2.0, -9.0)
                };
                extent = (extent.0.min(x - width / 2.0), extent.1.max(x + width / 2.0));
                marks.push((
                    index,
                    Mark {
                        id,
                        x,
                        y,
                        class,
                        text,
                        ..Mark::default()
                    },
                ));
            }
            codewords.push(codeword);
            extents.push(extent);
            scene.figures.push(figure);
        }

        let least = self
            .dividers
            .iter()
            .flat_map(|divider| &divider.sums)
            .map(|sum| text_width(sum, SMALL_TEXT) - 30.0);
        let places = tidy::spread(&slots, &extents, least.fold(10.0, f32::max), room);
        scene
            .figures
            .iter_mut()
            .zip(places)
            .for_each(|(figure, x)| figure.x = x);
        for (index, mark) in marks {
            let figure = &scene.figures[index];
            scene.marks.push(Mark {
                x: figure.x + mark.x,
                y: figure.y + mark.y,
                ..mark
            });
        }
        let shown = |node: NodeId| {
            slots
                .iter()
                .position(|slot| slot.node == node && slot.left_out == 0)
        };
        scene.focus = self
            .tones
            .iter()
            .filter(|(_, tone)| *tone != Tone::Faded)
            .take(18)
            .filter_map(|&(node, _)| shown(node))
            .collect();
        self.annotate(&mut scene, &shown);
        scene
    }

    fn annotate(&self, scene: &mut Scene, shown: &dyn Fn(NodeId) -> Option<usize>) {
        for divider in &self.dividers {
            let Some(index) = shown(divider.after) else {
                continue;
            };
            let Some([left, right]) = scene.figures.get(index..index + 2) else {
                continue;
            };
            let (x, y) = ((left.area().right + right.area().left) / 2.0, left.y);
            let (id, class) = (
                1 << 27 | left.id << 2,
                if divider.chosen { "cut chosen" } else { "cut" },
            );
            scene.marks.push(Mark {
                id,
                x,
                y,
                class,
                path: "M0-20V28".into(),
                ..Mark::default()
            });
            for (line, sum) in (1..).zip(&divider.sums) {
                scene.marks.push(Mark {
                    id: id + line,
                    x,
                    y: y + 22.0 + 18.0 * line as f32,
                    class,
                    text: sum.clone(),
                    ..Mark::default()
                });
            }
        }
        if let Some((from, to, text)) = self.arrow
            && let (Some(from), Some(to)) = (shown(from), shown(to))
        {
            scene.marks.push(arrow(scene, from, to, text));
        }
        if !self.title.is_empty() {
            let x = scene.figures.first().map_or(0.0, |root| root.x);
            scene.marks.push(Mark {
                id: 1 << 25,
                x,
                y: -42.0,
                class: "title",
                text: self.title.clone(),
                ..Mark::default()
            });
        }
    }
}
