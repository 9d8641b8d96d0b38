//! A text that layers rewrite, and the way back from any place in it to the text as pasted.

use std::borrow::Cow;
use std::ops::Range;

/// An offset in a layer's output, and the offset in its input from which the text there came.
type Anchor = (u32, u32);

/// The text after the layers so far.
pub(super) struct Source<'a> {
    pasted: &'a str,
    text: Cow<'a, str>,
    layers: Vec<Vec<Anchor>>,
}

/// One layer's changes, made from left to right.
#[derive(Default)]
pub(super) struct Edits {
    text: String,
    done: usize,
    anchors: Vec<Anchor>,
}

impl Edits {
    /// Replaces a range of `old`. One that overlaps the last is ignored.
    pub fn replace(&mut self, old: &str, range: Range<usize>, new: &str) {
        if range.start < self.done {
            return;
        }
        self.text.push_str(&old[self.done..range.start]);
        self.anchors.push((self.text.len() as u32, range.start as u32));
        self.text.push_str(new);
        self.anchors.push((self.text.len() as u32, range.end as u32));
        self.done = range.end;
    }
}

/// Writes a stretch of text anew from parts of it. The parts that stay in order keep their places.
pub(super) struct Rewriter<'a> {
    old: &'a str,
    edits: &'a mut Edits,
    /// Where the old text that has not been rewritten begins.
    at: usize,
    pending: String,
}

impl<'a> Rewriter<'a> {
    pub fn new(old: &'a str, edits: &'a mut Edits, from: usize) -> Self {
        Self { old, edits, at: from, pending: String::new() }
    }

    /// Adds text of our own.
    pub fn insert(&mut self, new: &str) {
        self.pending.push_str(new);
    }

    /// Adds a part of the old text, and drops what stood before it.
    pub fn keep(&mut self, range: Range<usize>) {
        if range.start < self.at {
            return self.pending.push_str(&self.old[range]);
        }
        self.drop_until(range.start);
        self.at = range.end;
    }

    /// Drops the old text up to an offset. The last call must be this one.
    pub fn drop_until(&mut self, end: usize) {
        self.edits.replace(self.old, self.at..end, &std::mem::take(&mut self.pending));
        self.at = end;
    }
}

/// A place in the text as pasted, as an editor counts.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    byte: usize,
    /// UTF-16 units from the start.
    pub offset: u32,
    /// From 0.
    pub line: u32,
    /// From 0.
    pub column: u32,
}

impl<'a> Source<'a> {
    pub fn new(pasted: &'a str) -> Self {
        Self { pasted, text: pasted.into(), layers: Vec::new() }
    }

    pub fn pasted(&self) -> &'a str {
        self.pasted
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Runs a layer, and says whether it changed anything.
    pub fn rewrite(&mut self, layer: impl FnOnce(&str, &mut Edits)) -> bool {
        let mut edits = Edits::default();
        layer(&self.text, &mut edits);
        self.commit(edits)
    }

    fn commit(&mut self, mut edits: Edits) -> bool {
        if edits.anchors.is_empty() {
            return false;
        }
        edits.text.push_str(&self.text[edits.done..]);
        self.text = edits.text.into();
        self.layers.push(edits.anchors);
        true
    }

    /// The bytes of the pasted text that a range came from.
    pub fn origin(&self, range: Range<usize>) -> Range<usize> {
        self.layers.iter().rev().fold(range, |range, anchors| {
            // Anchors come in pairs, so after an odd number an offset is inside a replacement, and takes in all of it.
            let back = |offset: usize, passed: usize, side: usize| match passed {
                0 => offset,
                _ if passed % 2 == 1 => anchors[passed - 1 + side].1 as usize,
                _ => anchors[passed - 1].1 as usize + offset - anchors[passed - 1].0 as usize,
            };
            // A start lies after any text deleted there, and an end before it.
            let start = back(range.start, anchors.partition_point(|&(new, _)| new as usize <= range.start), 0);
            start..back(range.end, anchors.partition_point(|&(new, _)| (new as usize) < range.end), 1).max(start)
        })
    }

    /// Moves a place forward to a byte of the pasted text.
    pub fn advance(&self, mut place: Place, byte: usize) -> Place {
        let mut characters = self.pasted[place.byte..].chars();
        while place.byte < byte {
            let Some(character) = characters.next() else { break };
            place.byte += character.len_utf8();
            place.offset += character.len_utf16() as u32;
            place.column += character.len_utf16() as u32;
            if character == '\n' || (character == '\r' && !characters.as_str().starts_with('\n')) {
                (place.line, place.column) = (place.line + 1, 0);
            }
        }
        place
    }
}

/// What one layer makes of a text.
#[cfg(test)]
pub(super) fn rewritten(text: &str, layer: impl FnOnce(&str, &mut Edits)) -> String {
    let mut source = Source::new(text);
    source.rewrite(layer);
    source.text().replace(super::signs::BREAK, "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_leads_back_through_every_layer() {
        let mut source = Source::new("$S \\to a$");
        source.rewrite(|text, edits| edits.replace(text, 0..1, ""));
        source.rewrite(|text, edits| edits.replace(text, 2..5, "→"));
        assert_eq!((source.text(), source.origin(2..5), source.origin(6..7)), ("S → a$", 3..6, 7..8));
    }

    #[test]
    fn a_rewriter_keeps_the_places_of_the_parts_that_stay_in_order() {
        let mut source = Source::new("(a, S)");
        source.rewrite(|text, edits| {
            let mut rewriter = Rewriter::new(text, edits, 0);
            rewriter.keep(4..5);
            rewriter.insert(":");
            rewriter.keep(1..2);
            rewriter.drop_until(6);
        });
        assert_eq!((source.text(), source.origin(0..1)), ("S:a", 4..5));
    }
}
